package org.relopt.lccs.literal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relopt.lccs.LccsInstance;
import org.relopt.lccs.Placement;

/**
 * The method of Levitin, Yeh and Dai, section III.C: compose the nodes' generating functions one by one, and collect
 * like terms. A flag marks a gap, because the paper's negative sign cannot when a cost is zero.
 */
public final class LiteralLccs {
    private final LccsInstance instance;
    private final int[][] distances;
    private final double[][] probabilities;

    /** What the final generating function gives. Without an expense limit, {@code withinLimit} is 1. */
    public record Values(double expectedExpense, double reliability, double unreliability, double withinLimit) {}

    private record Term(int farthest, double expense, boolean inGap, boolean hadGap) {}

    public LiteralLccs(LccsInstance instance) {
        this.instance = instance;
        int nodes = instance.nodes().size();
        distances = new int[nodes][];
        probabilities = new double[nodes][];
        for (int item = 0; item < nodes; item++) {
            Map<Integer, Double> reach = item < instance.elements().size()
                    ? instance.elements().get(item).reach()
                    : Map.of(0, 1.0);
            distances[item] =
                    reach.keySet().stream().mapToInt(Integer::intValue).toArray();
            probabilities[item] =
                    reach.values().stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    /** Evaluates a design's rows. */
    public Values evaluate(List<Placement> design) {
        List<String> names =
                instance.elements().stream().map(LccsInstance.Element::name).toList();
        int[] sequence = new int[distances.length];
        Arrays.fill(sequence, names.size());
        design.forEach(row -> sequence[row.node() - 1] = names.indexOf(row.element()));
        return evaluate(sequence);
    }

    /** Evaluates the paper's string: the element's index at each node, with indices past the last for empty nodes. */
    public Values evaluate(int[] sequence) {
        Map<Term, Double> terms = Map.of(new Term(0, 0, false, false), 1.0);
        for (int node = 0; node < sequence.length; node++) {
            terms = compose(terms, node, sequence[node]);
        }
        double limit = instance.expenseLimit().orElse(Double.POSITIVE_INFINITY) * (1 + 1e-12);
        double expected = 0;
        double reliability = 0;
        double unreliability = 0;
        double within = 0;
        for (Map.Entry<Term, Double> entry : terms.entrySet()) {
            Term term = entry.getKey();
            double probability = entry.getValue();
            expected += probability * term.expense();
            reliability += term.hadGap() ? 0 : probability;
            unreliability += term.hadGap() ? probability : 0;
            within += term.expense() <= limit ? probability : 0;
        }
        return new Values(expected, reliability, unreliability, within);
    }

    private Map<Term, Double> compose(Map<Term, Double> terms, int node, int item) {
        LccsInstance.Node costs = instance.nodes().get(node);
        Map<Term, Double> composed = new HashMap<>(4 * terms.size());
        for (Map.Entry<Term, Double> entry : terms.entrySet()) {
            Term term = entry.getKey();
            for (int state = 0; state < distances[item].length; state++) {
                int reached = node + Math.min(distances[item][state], distances.length - node);
                int farthest = Math.max(term.farthest(), reached);
                boolean gap = farthest == node;
                double expense = term.expense();
                if (gap) {
                    expense += costs.transport() + (term.inGap() ? 0 : costs.load());
                } else if (term.inGap()) {
                    expense += costs.unload();
                }
                composed.merge(
                        new Term(farthest, expense, gap, gap || term.hadGap()),
                        entry.getValue() * probabilities[item][state],
                        Double::sum);
            }
        }
        return composed;
    }
}
