package org.relopt.mssrap;

import java.util.Arrays;
import java.util.List;
import org.relopt.mssrap.Shortlist.Mix;

/**
 * For the banks from each depth on, a lower bound on one loss under each budget of one resource: a knapsack on a grid,
 * with uses rounded down.
 */
final class LossTable {
    private static final int MOST_STEPS = 4096;
    private static final int STEPS_IN_ALL = 1 << 17;
    /** Covers the rounding of a budget to steps. */
    private static final double SLACK = 1e-6;

    /** The metric of the resource, or -1 for a table that knows no budget. */
    final int resource;

    private final double step;
    private final int steps;
    private final double[] leastUse;
    /** By depth, and by steps of the budget above the least use. The last entry is for any budget. */
    private final double[][] least;

    /**
     * Fills the table.
     *
     * @param banks the mixes of each bank in the order of depth, with a stand-in for those not listed
     * @param limit the most of the resource that is of interest
     */
    LossTable(List<List<Mix>> banks, int loss, int resource, double limit) {
        this.resource = resource;
        leastUse = new double[banks.size() + 1];
        double[] cheapest = new double[banks.size()];
        double range = 0;
        for (int depth = banks.size() - 1; depth >= 0; depth--) {
            cheapest[depth] =
                    banks.get(depth).stream().mapToDouble(this::use).min().orElseThrow();
            leastUse[depth] = leastUse[depth + 1] + cheapest[depth];
            range += banks.get(depth).stream().mapToDouble(this::use).max().orElseThrow() - cheapest[depth];
        }
        range = Math.min(range, limit - leastUse[0]);
        // A grid much finer than the uses themselves would be lost in their rounding.
        steps = range > 1e-4 * leastUse[0] + 1e-300
                ? Math.max(64, Math.min(MOST_STEPS, STEPS_IN_ALL / banks.size()))
                : 0;
        step = steps > 0 ? range / (steps - 1) : 1;
        least = new double[banks.size() + 1][steps + 1];
        for (int depth = banks.size() - 1; depth >= 0; depth--) {
            fill(banks.get(depth), loss, cheapest[depth], least[depth + 1], least[depth]);
        }
    }

    private double use(Mix mix) {
        return resource < 0 ? 0 : mix.values()[resource];
    }

    /**
     * A lower bound on the loss of two parts in series. The second part's loss adds to the first's at least when the
     * first meets the peak demand.
     */
    static double inSeries(double firstLoss, double firstPeakSuccess, double secondLoss) {
        return Math.max(secondLoss, firstLoss + firstPeakSuccess * secondLoss);
    }

    private void fill(List<Mix> mixes, int loss, double cheapest, double[] rest, double[] whole) {
        double[] losses = new double[steps + 1];
        double[] peakSuccess = new double[steps + 1];
        Arrays.fill(losses, Double.POSITIVE_INFINITY);
        Arrays.fill(peakSuccess, 1);
        for (Mix mix : mixes) {
            int spent = (int) Math.min(steps, (use(mix) - cheapest) / step);
            losses[spent] = Math.min(losses[spent], mix.values()[loss]);
            peakSuccess[spent] = Math.min(peakSuccess[spent], mix.peakSuccess());
        }
        Arrays.fill(whole, Double.POSITIVE_INFINITY);
        for (int spent = 0; spent <= steps; spent++) {
            if (losses[spent] < Double.POSITIVE_INFINITY) {
                for (int budget = spent; budget <= steps; budget++) {
                    double bound =
                            inSeries(losses[spent], peakSuccess[spent], rest[budget < steps ? budget - spent : steps]);
                    if (bound < whole[budget]) {
                        whole[budget] = bound;
                    }
                }
            }
        }
    }

    /** The least loss of the banks from a depth on, within a budget. */
    double leastLoss(int depth, double budget) {
        return least[depth][(int) Math.max(0, Math.min(steps, (budget - leastUse[depth]) / step + SLACK))];
    }

    /** The least use of the banks from a depth on, if with a part before them the loss is to stay within a limit. */
    double leastUse(int depth, double firstLoss, double firstPeakSuccess, double allowed) {
        int low = 0;
        int high = steps;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (inSeries(firstLoss, firstPeakSuccess, least[depth][middle]) <= allowed) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return leastUse[depth] + Math.max(0, low - SLACK) * step;
    }
}
