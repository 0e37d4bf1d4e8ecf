package org.relopt.lccs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Branching;
import org.relopt.api.Chain;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.Quantity;
import org.relopt.api.Simulator;
import org.relopt.api.encoding.Permutation;
import org.relopt.kit.internal.chain.ChainBranching;
import org.relopt.lccs.Placement;
import org.relopt.lccs.internal.bound.ConvexBound;
import org.relopt.lccs.internal.bound.LineChain;
import org.relopt.lccs.internal.evaluate.ExpenseEvaluator;
import org.relopt.lccs.internal.evaluate.JointEvaluator;
import org.relopt.lccs.internal.evaluate.LimitEvaluator;
import org.relopt.lccs.internal.explain.LccsExplainer;
import org.relopt.lccs.internal.explain.LccsSimulator;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;

/** One line, ready for search. A genome holds the {@linkplain Line item} at each node. */
public final class LccsProblem implements Problem<int[], Placement> {
    private final Line line;
    private final List<Metric> metrics;
    private final Permutation encoding;
    private final Branching<int[]> branching;

    public LccsProblem(Line line, Goal goal) {
        this.line = line;
        this.encoding = Permutation.ofKinds(line.kindOfItem());
        List<Metric> all = new ArrayList<>();
        all.add(Metric.loss(LineMetrics.EXPECTED_EXPENSE, "Expected expense of bypassing the gaps")
                .measuring(Quantity.MONEY));
        all.addAll(Metric.probabilities("reliability", LineMetrics.UNRELIABILITY, "the line has no gap"));
        List<Metric> ofLimit =
                Metric.probabilities("withinLimit", LineMetrics.OVER_LIMIT, "the expense is at most expenseLimit");
        if (line.instance().expenseLimit().isPresent()) {
            all.addAll(ofLimit);
        } else {
            ofLimit.forEach(metric -> refuseIfNamed(metric.name(), goal));
        }
        this.metrics = List.copyOf(all);
        this.branching = new ChainBranching<>(this, goal, (chain, tabled, team) -> ConvexBound.of(line, chain, team));
    }

    private static void refuseIfNamed(String metric, Goal goal) {
        if (goal.objective().equals(metric) || goal.limit(metric).isPresent()) {
            throw new InputException(
                    "expenseLimit", "the goal names " + metric + ", which needs an expenseLimit; add that field");
        }
    }

    @Override
    public List<Metric> metrics() {
        return metrics;
    }

    @Override
    public Encoding<int[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        List<Evaluator<int[]>> parts = new ArrayList<>();
        if (wanted.contains(metrics.get(LineMetrics.EXPENSE))) {
            parts.add(new ExpenseEvaluator(line));
        }
        if (wantsEither(wanted, LineMetrics.RELIABILITY)) {
            parts.add(new LimitEvaluator(line, line.gapChain(), LineMetrics.RELIABILITY));
        }
        if (metrics.size() > LineMetrics.WITHIN_LIMIT && wantsEither(wanted, LineMetrics.WITHIN_LIMIT)) {
            parts.add(new LimitEvaluator(line, line.limitChain(), LineMetrics.WITHIN_LIMIT));
        }
        return JointEvaluator.of(parts);
    }

    private boolean wantsEither(Set<Metric> wanted, int success) {
        return wanted.contains(metrics.get(success)) || wanted.contains(metrics.get(success + 1));
    }

    @Override
    public List<Placement> rows(int[] genome) {
        List<Placement> rows = new ArrayList<>();
        for (int node = 0; node < genome.length; node++) {
            if (line.isElement(genome[node])) {
                rows.add(new Placement(node + 1, line.name(genome[node])));
            }
        }
        return rows;
    }

    @Override
    public int[] genome(List<Placement> rows) {
        Map<String, Integer> elements = new LinkedHashMap<>();
        for (int element = 0; line.isElement(element); element++) {
            elements.put(line.name(element), element);
        }
        int[] genome = new int[line.nodes()];
        Arrays.fill(genome, -1);
        int[] nodeOf = new int[elements.size()];
        for (int index = 0; index < rows.size(); index++) {
            Placement row = rows.get(index);
            Integer element = elements.get(row.element());
            if (element == null) {
                throw InputException.unknown("[" + index + "].element", "element", row.element(), elements.keySet());
            }
            if (nodeOf[element] > 0) {
                throw new InputException(
                        "[" + index + "].element",
                        "element '" + row.element() + "' is placed twice, at nodes " + nodeOf[element] + " and "
                                + row.node() + "; remove one of the rows");
            }
            checkFree(row.node(), genome, "[" + index + "].node");
            genome[row.node() - 1] = element;
            nodeOf[element] = row.node();
        }
        for (int element = 0; element < nodeOf.length; element++) {
            if (nodeOf[element] == 0) {
                throw new InputException(
                        "", "element '" + line.name(element) + "' is not placed; add a row for every element");
            }
        }
        int standIn = elements.size();
        for (int node = 0; node < genome.length; node++) {
            if (genome[node] < 0) {
                genome[node] = standIn++;
            }
        }
        return genome;
    }

    private void checkFree(int node, int[] genome, String path) {
        if (node < 1 || node > genome.length) {
            throw new InputException(path, "there is no node " + node + "; use 1 to " + genome.length);
        }
        if (genome[node - 1] >= 0) {
            throw new InputException(
                    path,
                    "node " + node + " already holds element '" + line.name(genome[node - 1])
                            + "'; give each element a node of its own");
        }
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "Elements fail independently, and an element's reach is the same at every node.",
                "Every element is placed, at most one to a node.",
                "The bypass never fails, and every element can take the flow on from it.",
                "Nothing is paid for unloading at the destination.");
    }

    @Override
    public Optional<Chain<int[]>> chain() {
        return Optional.of(new LineChain(line));
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return Optional.of(branching);
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new LccsExplainer(line));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new LccsSimulator(line));
    }
}
