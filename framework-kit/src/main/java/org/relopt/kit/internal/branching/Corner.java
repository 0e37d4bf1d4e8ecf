package org.relopt.kit.internal.branching;

import java.util.List;
import java.util.stream.Collectors;
import org.relopt.api.Evaluator;
import org.relopt.api.Problem;
import org.relopt.api.TooLargeException;
import org.relopt.kit.internal.proof.Tolerances;

/** The corner of some ranges of genes at which some metrics are all at their best. For one thread. */
final class Corner {
    /** The low end of a metric (sign 1), or its high end (sign -1). */
    record End(int metric, int sign) {}

    /** By gene: 1 if the metrics are best at its least value, -1 if at its greatest, 0 if that is not known. */
    final int[] slopes;

    private final GeneRanges ranges;
    private final End[] ends;
    private final Evaluator<int[]> evaluator;
    private final int[] genome;
    private final double[] values;

    Corner(Problem<int[], ?> problem, GeneRanges ranges, List<Integer> slopes, List<End> ends) {
        this.ranges = ranges;
        this.slopes = slopes.stream().mapToInt(Integer::intValue).toArray();
        this.ends = ends.toArray(End[]::new);
        evaluator = problem.evaluator(
                ends.stream().map(end -> problem.metrics().get(end.metric())).collect(Collectors.toSet()));
        genome = new int[this.slopes.length];
        values = new double[problem.metrics().size()];
    }

    /** Narrows the metrics' ranges as {@link org.relopt.api.Branching.Cursor#narrow} does. */
    boolean bound(double[] low, double[] high) {
        if (!locate() || !evaluate()) {
            return true;
        }
        for (End end : ends) {
            int metric = end.metric();
            if (end.sign() > 0) {
                low[metric] = Math.max(low[metric], values[metric]);
            } else {
                high[metric] = Math.min(high[metric], values[metric]);
            }
        }
        return !misses(low, high);
    }

    /**
     * Cuts from each gene's range the values that miss a metric's range even with all other genes at this corner.
     * Returns false if nothing is left.
     */
    boolean reduce(int[] genes, double[] low, double[] high) {
        if (!locate()) {
            return true;
        }
        for (int gene : genes) {
            long hopeless = ranges.width(gene);
            if (hopeless == 0 || !isHopeless(gene, hopeless, low, high)) {
                continue;
            }
            // Deep in the tree a range loses few values, so the first trial is next to its end.
            long hopeful = 0;
            for (long trial = hopeless - 1; hopeless - hopeful > 1; trial = (hopeful + hopeless) / 2) {
                if (isHopeless(gene, trial, low, high)) {
                    hopeless = trial;
                } else {
                    hopeful = trial;
                }
            }
            if (!restrict(gene, 0, hopeful)) {
                return false;
            }
        }
        return true;
    }

    /** Whether no design of interest has a gene so many steps or more from the corner. */
    private boolean isHopeless(int gene, long steps, double[] low, double[] high) {
        int mark = ranges.mark();
        boolean possible = restrict(gene, steps, ranges.width(gene));
        int own = genome[gene];
        genome[gene] = best(gene);
        ranges.undo(mark);
        boolean hopeless = !possible || (evaluate() && misses(low, high));
        genome[gene] = own;
        return hopeless;
    }

    /** Keeps the values of a gene that lie between two numbers of steps from the corner. */
    private boolean restrict(int gene, long nearest, long furthest) {
        int best = best(gene);
        return slopes[gene] > 0
                ? ranges.restrict(gene, (int) (best + nearest), (int) (best + furthest))
                : ranges.restrict(gene, (int) (best - furthest), (int) (best - nearest));
    }

    private int best(int gene) {
        return slopes[gene] > 0 ? ranges.low[gene] : ranges.high[gene];
    }

    /** Writes the corner, unless a gene of unknown trend is still open. */
    private boolean locate() {
        for (int gene = 0; gene < genome.length; gene++) {
            if (slopes[gene] == 0 && ranges.width(gene) > 0) {
                return false;
            }
            genome[gene] = best(gene);
        }
        return true;
    }

    /** A corner can be far larger than any design of interest. If it is too large, it bounds nothing. */
    private boolean evaluate() {
        try {
            evaluator.evaluate(genome, values);
            return true;
        } catch (TooLargeException tooLarge) {
            return false;
        }
    }

    private boolean misses(double[] low, double[] high) {
        for (End end : ends) {
            double value = values[end.metric()];
            if (end.sign() > 0
                    ? Tolerances.below(value, Tolerances.ROUNDING) > high[end.metric()]
                    : Tolerances.above(value, Tolerances.ROUNDING) < low[end.metric()]) {
                return true;
            }
        }
        return false;
    }
}
