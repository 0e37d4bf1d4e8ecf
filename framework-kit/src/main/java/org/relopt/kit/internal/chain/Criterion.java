package org.relopt.kit.internal.chain;

import java.util.Arrays;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * A metric of a chain, or its negative, as a value to minimize.
 *
 * <p>A <em>prefix</em> x holds the probability of each state, and then the value so far. A <em>suffix</em> α holds the
 * value still to come from each state. A design that is cut anywhere has the {@link #value} x_d + Σ x_s·α_s, and a move
 * with the matrix M and the amounts a gives α ← scale·(weight·a + M·α) + shift. Without {@linkplain #priced prices} the
 * scale is 1 and the shift 0, so nothing is subtracted and tiny probabilities keep their precision.
 */
public final class Criterion {
    private final StageGraph graph;
    private final Matrices matrices;
    private final int metric;
    private final int complement;
    private final int sign;

    /** The sign if the metric is the sum of the amounts, and 0 if it is the probability that is left at the end. */
    private final int weight;

    // By move.
    private final double[] scales;
    private final double[] shifts;

    /** The complement is −1 if there is none. */
    Criterion(StageGraph graph, Matrices matrices, int metric, int complement, int sign, boolean ofAmounts) {
        this.graph = graph;
        this.matrices = matrices;
        this.metric = metric;
        this.complement = complement;
        this.sign = sign;
        this.weight = ofAmounts ? sign : 0;
        this.scales = new double[graph.stock().kinds() + 1];
        this.shifts = new double[scales.length];
        Arrays.fill(scales, 1);
    }

    /**
     * This with a Lagrange price λ on each kind, which adds λ to the {@link #loss} for each use. The prices of the whole
     * stock must sum to 0, so that every design keeps its value. An expected amount gets the shift λ. A probability of
     * success is multiplied by exp(±λ), since it is nearer to a product over the items than to a sum.
     */
    public Criterion priced(double[] prices) {
        Criterion priced = new Criterion(graph, matrices, metric, complement, sign, weight != 0);
        for (int kind = 0; kind < prices.length; kind++) {
            double exponent = matrices.absorbs ? signOfSuccess() * prices[kind] : 0;
            priced.scales[kind] = Math.exp(exponent);
            priced.shifts[kind] = matrices.absorbs ? -weight * Math.expm1(exponent) : prices[kind];
        }
        return priced;
    }

    private int signOfSuccess() {
        return weight == 0 ? sign : -sign;
    }

    /** A value on the scale on which prices add: itself, or for a probability ± the logarithm of the success. */
    public double loss(double value) {
        if (!matrices.absorbs) {
            return value;
        }
        return signOfSuccess() * (weight == 0 ? Math.log(sign * value) : Math.log1p(-sign * value));
    }

    /** How far rounding can move a priced value of about this size from the design's own. */
    public double roundingAt(double value) {
        double terms = Math.abs(value);
        double growth = 1;
        for (int kind = 0; kind < graph.stock().kinds(); kind++) {
            terms += graph.stock().count(kind) * Math.abs(shifts[kind]);
            growth *= weight == 0
                    ? 1
                    : Math.pow(Math.max(1, scales[kind]), graph.stock().count(kind));
        }
        return (Tolerances.PRUNING + imbalance()) * terms * growth;
    }

    /** How far from 1 a design's probabilities may sum. */
    private double imbalance() {
        return Tolerances.REORDERING
                + (matrices.drift + Math.ulp(1.0)) * graph.waves().size();
    }

    public StageGraph graph() {
        return graph;
    }

    public int states(Stage stage) {
        return matrices.states[stage.position];
    }

    public int mostStates() {
        return Arrays.stream(matrices.states).max().orElseThrow();
    }

    /** The multiplications that all moves of a stage take together. */
    public double work(Stage stage) {
        double work = 0;
        for (int move : stage.moves()) {
            work += states(stage) + matrices.steps[stage.position][move].targets().length;
        }
        return work;
    }

    /** Whether two states of a stage differ only in what they add there. */
    public boolean areLumpable(Stage stage, int one, int other) {
        return Arrays.stream(stage.moves())
                .allMatch(move -> matrices.steps[stage.position][move].hasEqualRows(one, other));
    }

    /** What a move adds to the value from a state. */
    public double cost(Stage stage, int move, int state) {
        return scales[move] * weight * matrices.steps[stage.position][move].amounts()[state] + shifts[move];
    }

    /** A new prefix of the root. */
    public double[] start() {
        double[] prefix = new double[states(graph.root()) + 1];
        prefix[0] = 1;
        return prefix;
    }

    /** A new suffix of the end. */
    public double[] finish() {
        double[] suffix = new double[states(graph.end())];
        Arrays.fill(suffix, sign - weight);
        return suffix;
    }

    /** Extends the prefix at an offset of one array by a move, into another. */
    public void advance(Stage stage, int move, double[] before, int from, double[] after, int to) {
        Step step = matrices.steps[stage.position][move];
        int[] starts = step.starts();
        int[] targets = step.targets();
        double[] probabilities = step.probabilities();
        double[] amounts = step.amounts();
        int statesAfter = states(stage.after(move));
        Arrays.fill(after, to, to + statesAfter, 0);
        double scale = scales[move];
        double mass = 0;
        double added = 0;
        for (int state = 0, entry = 0; state < amounts.length; state++) {
            mass += before[from + state];
            double scaled = scale * before[from + state];
            added += scaled * amounts[state];
            for (int end = starts[state + 1]; entry < end; entry++) {
                after[to + targets[entry]] += scaled * probabilities[entry];
            }
        }
        after[to + statesAfter] = before[from + amounts.length] + weight * added + shifts[move] * mass;
    }

    /** Puts a move before the suffix at an offset of one array, into another. */
    public void retreat(Stage stage, int move, double[] after, int from, double[] before, int to) {
        Step step = matrices.steps[stage.position][move];
        int[] starts = step.starts();
        int[] targets = step.targets();
        double[] probabilities = step.probabilities();
        double[] amounts = step.amounts();
        for (int state = 0, entry = 0; state < amounts.length; state++) {
            double sum = weight * amounts[state];
            for (int end = starts[state + 1]; entry < end; entry++) {
                sum += probabilities[entry] * after[from + targets[entry]];
            }
            before[to + state] = scales[move] * sum + shifts[move];
        }
    }

    /** The value of a prefix with a suffix, each at an offset of its array. */
    public static double value(int states, double[] prefixes, int prefix, double[] suffixes, int suffix) {
        double value = 0;
        for (int state = 0; state < states; state++) {
            value += prefixes[prefix + state] * suffixes[suffix + state];
        }
        return value + prefixes[prefix + states];
    }

    /** The value of an evaluated design. */
    public double valueOf(double[] metrics) {
        return sign * metrics[metric];
    }

    /** Narrows the ranges of the metrics for designs whose value is at least this. */
    public void narrow(double least, double[] low, double[] high) {
        double edge = Math.max(0, complement < 0 ? sign * least : Math.min(1, sign * least));
        if (sign > 0) {
            low[metric] = Math.max(low[metric], edge);
        } else {
            high[metric] = Math.min(high[metric], edge);
        }
        if (complement >= 0 && sign > 0) {
            high[complement] = Math.min(high[complement], Math.min(1, 1 - edge + imbalance()));
        } else if (complement >= 0) {
            low[complement] = Math.max(low[complement], Math.max(0, 1 - edge - imbalance()));
        }
    }
}
