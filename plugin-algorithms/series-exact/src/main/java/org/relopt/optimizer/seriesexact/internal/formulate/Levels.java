package org.relopt.optimizer.seriesexact.internal.formulate;

import org.relopt.kit.internal.proof.Hazards;

/**
 * The levels of demand. Hazards add up over the stages at each level, and each row of weights turns those sums h into
 * one hazard of the whole system: H = −ln Σ_l w_l·e^(−h_l).
 */
public final class Levels {
    private final double[][] weights;

    /** Each row has a weight for every level, and sums to 1. With one level there is one row. */
    public Levels(double[]... weights) {
        this.weights = weights;
    }

    /** The number of levels. */
    public int count() {
        return weights[0].length;
    }

    /** The number of rows. */
    public int hazards() {
        return weights.length;
    }

    public double weight(int row, int level) {
        return weights[row][level];
    }

    /** H for one row, given h from an offset on. */
    public double combine(int row, double[] hazards, int offset) {
        double[] own = weights[row];
        if (own.length == 1) {
            return hazards[offset];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < own.length; level++) {
            least = own[level] > 0 ? Math.min(least, hazards[offset + level]) : least;
        }
        if (Hazards.isCertainFailure(least)) {
            return Hazards.CERTAIN_FAILURE;
        }
        double failure = 0;
        for (int level = 0; level < own.length; level++) {
            failure -= own[level] > 0 ? own[level] * Math.expm1(least - hazards[offset + level]) : 0;
        }
        if (failure <= 0.5) {
            return least - Math.log1p(-failure);
        }
        double success = 0;
        for (int level = 0; level < own.length; level++) {
            success += own[level] > 0 ? own[level] * Math.exp(least - hazards[offset + level]) : 0;
        }
        return least - Math.log(success);
    }
}
