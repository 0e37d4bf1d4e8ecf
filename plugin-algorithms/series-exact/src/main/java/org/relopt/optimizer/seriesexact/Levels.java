package org.relopt.optimizer.seriesexact;

/** The levels of demand, which turn a hazard at each level into the hazard of the whole. */
final class Levels {
    /** Stands for an infinite hazard: e to the minus this is 0 in doubles. */
    static final double CERTAIN_FAILURE = 800;

    final double[] weights;

    Levels(double[] weights) {
        this.weights = weights;
    }

    int count() {
        return weights.length;
    }

    /** Minus the logarithm of the success, from whichever of the two probabilities is accurate. */
    static double hazard(double success, double failure) {
        return failure <= 0.5 ? -Math.log1p(-failure) : Math.min(CERTAIN_FAILURE, -Math.log(success));
    }

    /** Whether a hazard, give or take rounding, leaves no chance of success. */
    static boolean isCertainFailure(double hazard) {
        return hazard > CERTAIN_FAILURE - 1;
    }

    /** The hazard of the whole, given one for each level from an offset on. */
    double combine(double[] hazards, int offset) {
        if (weights.length == 1) {
            return hazards[offset];
        }
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < weights.length; level++) {
            least = Math.min(least, hazards[offset + level]);
        }
        if (isCertainFailure(least)) {
            return CERTAIN_FAILURE;
        }
        double failure = 0;
        for (int level = 0; level < weights.length; level++) {
            failure -= weights[level] * Math.expm1(least - hazards[offset + level]);
        }
        if (failure <= 0.5) {
            return least - Math.log1p(-failure);
        }
        double success = 0;
        for (int level = 0; level < weights.length; level++) {
            success += weights[level] * Math.exp(least - hazards[offset + level]);
        }
        return least - Math.log(success);
    }
}
