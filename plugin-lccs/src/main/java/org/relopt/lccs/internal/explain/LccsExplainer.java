package org.relopt.lccs.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.relopt.api.Explainer;
import org.relopt.api.TooLargeException;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.markov.ExpenseChain;
import org.relopt.lccs.internal.markov.FlowChain;
import org.relopt.lccs.internal.markov.LevelStep;
import org.relopt.lccs.internal.markov.LimitChain;
import org.relopt.lccs.internal.markov.Reach;

/** Where a design's gaps are, what they may cost, and which elements matter most. */
public final class LccsExplainer implements Explainer<int[]> {
    private static final double[] QUANTILES = {0.5, 0.75, 0.9, 0.95, 0.99, 0.999};

    /** Enough digits for any amount, and too few for the rounding of its sum. */
    private static final MathContext SHOWN = new MathContext(13);

    private final Line line;

    public LccsExplainer(Line line) {
        this.line = line;
    }

    @Override
    public List<Table> tables(int[] genome) {
        Reach[] elements = line.elements(genome);
        Table gaps = gaps(elements);
        try {
            ExpenseDistribution distribution = ExpenseDistribution.of(line.costs(), elements);
            return List.of(gaps, quantiles(distribution), amounts(distribution), exceedance(distribution));
        } catch (TooLargeException tooLong) {
            return List.of(gaps.note("The distribution of the expense is left out: " + tooLong.getMessage() + "."));
        }
    }

    private Table gaps(Reach[] elements) {
        Table table = new Table("gaps", "Gap probability at each node", "node", "probability")
                .chart(Table.Chart.BARS)
                .note("A gap at a node means that the flow needs the bypass to reach the next one.");
        double[][] vectors = line.expenseChain().walk(elements);
        for (int node = 1; node <= elements.length; node++) {
            table.add(node, Math.min(1, vectors[node][ExpenseChain.GAP]));
        }
        return table;
    }

    private static Table quantiles(ExpenseDistribution distribution) {
        Table table = new Table("expenseQuantiles", "Quantiles of the bypass expense", "probability", "expense")
                .note("With this probability the expense is at most this much." + rounding(distribution));
        for (double probability : QUANTILES) {
            table.add(probability, shown(distribution.quantile(probability)));
        }
        return table;
    }

    private static Table amounts(ExpenseDistribution distribution) {
        Table table = new Table("expenseDistribution", "Distribution of the bypass expense", "expense", "probability")
                .chart(Table.Chart.STEMS)
                .note("Every amount that the bypass can cost." + rounding(distribution));
        return fill(table, distribution, distribution.probabilities());
    }

    private static Table exceedance(ExpenseDistribution distribution) {
        Table table = new Table("expenseExceeded", "Risk of a higher bypass expense", "expense", "probability")
                .chart(Table.Chart.STEPS)
                .note("The probability that the expense is above this amount." + rounding(distribution));
        return fill(table, distribution, distribution.exceeded());
    }

    private static Table fill(Table table, ExpenseDistribution distribution, double[] values) {
        for (int level = 0; level < values.length; level++) {
            if (distribution.probabilities()[level] > 0) {
                table.add(shown(distribution.amounts()[level]), values[level]);
            }
        }
        return table;
    }

    private static double shown(double amount) {
        return new BigDecimal(amount, SHOWN).doubleValue();
    }

    private static String rounding(ExpenseDistribution distribution) {
        return distribution.unit() == 0
                ? ""
                : " The costs give too many amounts to list, so each was rounded to a multiple of "
                        + shown(distribution.unit()) + ".";
    }

    /** An element fails when it reaches no node. A perfect one keeps the proportions of its working states. */
    @Override
    public List<PartRisk> parts(int[] genome) {
        Reach[] elements = line.elements(genome);
        LimitChain chain = line.gapChain();
        double[][] vectors = chain.walk(elements);
        Reach failed = Reach.of(Line.NO_REACH, line.longestReach());
        double[] failureAhead = new double[chain.states(genome.length)];
        failureAhead[LevelStep.OVER] = 1;
        List<PartRisk> parts = new ArrayList<>();
        for (int node = genome.length - 1; node >= 0; node--) {
            if (line.isElement(genome[node])) {
                Map<Integer, Double> working = new TreeMap<>(line.states(line.kindOfItem()[genome[node]]));
                working.remove(0);
                Reach perfect = working.isEmpty() ? failed : Reach.of(working, line.longestReach());
                parts.add(new PartRisk(
                        line.name(genome[node]) + " at node " + (node + 1),
                        elements[node].fails(),
                        failure(chain, node, failed, vectors[node], failureAhead),
                        failure(chain, node, perfect, vectors[node], failureAhead)));
            }
            double[] before = new double[chain.states(node)];
            chain.retreat(node, elements[node], failureAhead, before);
            failureAhead = before;
        }
        Collections.reverse(parts);
        return parts;
    }

    private static double failure(FlowChain chain, int node, Reach element, double[] before, double[] failureAhead) {
        double[] after = new double[failureAhead.length];
        chain.advance(node, element, before, after);
        return Math.min(1, FlowChain.dot(after, failureAhead));
    }

    @Override
    public Optional<Diagram> diagram(int[] genome) {
        List<Diagram.Node> nodes = new ArrayList<>();
        List<Diagram.Link> links = new ArrayList<>();
        for (int node = 0; node < genome.length; node++) {
            List<String> contents = line.isElement(genome[node]) ? List.of(line.name(genome[node])) : List.of();
            nodes.add(new Diagram.Node("node " + (node + 1), contents, node == 0));
            links.add(new Diagram.Link(node, node + 1, "", true));
        }
        nodes.add(new Diagram.Node("destination", List.of(), true));
        return Optional.of(new Diagram(nodes, links));
    }
}
