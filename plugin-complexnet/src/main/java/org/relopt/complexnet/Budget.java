package org.relopt.complexnet;

/**
 * A limit on a weighted sum of resources. Every design within the limits on the resources is within it, and one number
 * is few enough to tabulate bounds over.
 */
final class Budget {
    /** Covers the rounding of sums taken in another order than the evaluator's. */
    static final double MARGIN = 1 + 5e-14;

    /** By level and mix, how much more it uses than the leanest mix of its level. */
    final double[][] extra;

    /** What all levels use with their leanest mixes. */
    final double least;

    /** The most that any design can use beyond {@link #least}, if the limits allow it. */
    final double mostExtra;

    private final double[] weights;

    Budget(double[] weights, Mix[][] mixes) {
        this.weights = weights;
        this.extra = new double[mixes.length][];
        double leastTotal = 0;
        double extraTotal = 0;
        for (int level = 0; level < mixes.length; level++) {
            double[] uses = new double[mixes[level].length];
            double leanest = uses.length == 0 ? 0 : Double.POSITIVE_INFINITY;
            double richest = 0;
            for (int mix = 0; mix < uses.length; mix++) {
                uses[mix] = weigh(mixes[level][mix].uses());
                leanest = Math.min(leanest, uses[mix]);
                richest = Math.max(richest, uses[mix]);
            }
            for (int mix = 0; mix < uses.length; mix++) {
                uses[mix] -= leanest;
            }
            extra[level] = uses;
            leastTotal += leanest;
            extraTotal += richest - leanest;
        }
        least = leastTotal;
        mostExtra = extraTotal;
    }

    /** How much extra the levels may use together, given the most of each resource. Negative if nothing fits. */
    double slack(double[] most) {
        return weigh(most) * MARGIN - least;
    }

    private double weigh(double[] amounts) {
        double total = 0;
        for (int resource = 0; resource < weights.length; resource++) {
            total += weights[resource] == 0 ? 0 : weights[resource] * amounts[resource];
        }
        return total;
    }
}
