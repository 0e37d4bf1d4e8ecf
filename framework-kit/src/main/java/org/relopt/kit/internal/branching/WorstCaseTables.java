package org.relopt.kit.internal.branching;

import static org.relopt.kit.internal.proof.Tolerances.ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.kit.internal.proof.BudgetTable;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * For goals that ask for more failures and more of a resource at once: the most hazard that the stages from each depth
 * on can have while they use at least some amount. It is a {@link BudgetTable} of negated uses and hazards, where an
 * option's hazard is that of its worst level. Immutable.
 */
final class WorstCaseTables {
    /** A stage with more options is known only by its extremes. */
    private static final int MOST_OPTIONS = 1 << 12;

    /** Past this hazard a success may round to zero. */
    private static final double UNDERFLOW = 700;

    private final int[] resources;
    private final BudgetTable[] tables;

    /** Fills a table for each of some resources, from a tree whose shortlists are in their order. */
    WorstCaseTables(SeriesTree tree, int[] resources, int steps, Runnable checkpoint) {
        this.resources = resources;
        tables = new BudgetTable[resources.length];
        GeneRanges ranges = new GeneRanges(tree.encoding);
        RangedSeries series = tree.terms.series();
        RangedSeries.Bounds bounds = series.newBounds();
        Partial option = tree.newPartial();
        double[][][] columns = new double[resources.length + 1][tree.shortlists.length][];
        for (int depth = 0; resources.length > 0 && depth < tree.shortlists.length; depth++) {
            int stage = tree.shortlists[depth].stage;
            List<double[]> options = new ArrayList<>();
            forEachOption(ranges, series.from(stage), series.from(stage + 1), MOST_OPTIONS, () -> {
                checkpoint.run();
                tree.bound(bounds, stage, ranges, false, option);
                options.add(negated(option));
            });
            for (int column = 0; column < columns.length; column++) {
                int at = column;
                columns[column][depth] =
                        options.stream().mapToDouble(values -> values[at]).toArray();
            }
        }
        Arrays.setAll(
                tables,
                index -> new BudgetTable(
                        columns[index], columns[resources.length], Double.POSITIVE_INFINITY, steps, checkpoint));
    }

    /** Halves the ranges of some genes until they are single values, or there are so many parts. */
    private static void forEachOption(GeneRanges ranges, int from, int to, int parts, Runnable visit) {
        int gene = from;
        while (gene < to && ranges.width(gene) == 0) {
            gene++;
        }
        if (gene == to || parts == 1) {
            visit.run();
            return;
        }
        for (int half = 0, mark = ranges.mark(); half < 2; half++) {
            if (ranges.halve(gene, half)) {
                forEachOption(ranges, gene, to, parts / 2, visit);
            }
            ranges.undo(mark);
        }
    }

    private double[] negated(Partial option) {
        double[] values = new double[resources.length + 1];
        for (int index = 0; index < resources.length; index++) {
            values[index] = -option.uses()[resources[index]];
        }
        for (int level = 0; level < option.success().length; level++) {
            values[resources.length] =
                    Math.min(values[resources.length], -Hazards.of(option.success()[level], option.failure()[level]));
        }
        return values;
    }

    /**
     * The most hazard of the stages from a depth on, or negative infinity if no design is of interest. It also lowers
     * the resources to the most that leaves room for the hazard needed.
     *
     * @param first the stages before that depth, at their worst
     * @param needed the least hazard of interest, of the stages from that depth on
     */
    double mostHazard(Partial first, int depth, double needed, double[] low, double[] high) {
        double most = Double.POSITIVE_INFINITY;
        for (int index = 0; index < resources.length; index++) {
            int resource = resources[index];
            double used = first.uses()[resource];
            double rest = -tables[index].leastUse(depth, -Math.min(UNDERFLOW, needed));
            double margin = ROUNDING * (Math.abs(low[resource]) + used - tables[index].leastUse(depth, 0));
            most = Math.min(most, -tables[index].leastLoss(depth, used - low[resource] + margin));
            if (rest == Double.NEGATIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
                return Double.NEGATIVE_INFINITY;
            }
            high[resource] = Math.min(
                    high[resource], used + rest + Tolerances.REORDERING * (used - tables[index].leastUse(depth, 0)));
        }
        return most > UNDERFLOW ? Double.POSITIVE_INFINITY : most * (1 + Tolerances.REORDERING);
    }
}
