package org.relopt.complexnet.internal.bound;

/**
 * A limit on a weighted sum of resources. Every design within the limits on the resources is within it, and one number
 * is few enough to tabulate bounds over.
 */
final class Budget {
    /** Covers the rounding of sums taken in another order than the evaluator's. */
    static final double MARGIN = 1 + 5e-14;

    /** By subsystem and mix, how much more it uses than the leanest mix of its subsystem. */
    final double[][] extra;

    /** By subsystem, the greatest of those. */
    final double[] mostExtra;

    /** What all subsystems use with their leanest mixes. */
    final double least;

    /** The most that a design within the limits uses beyond {@link #least}. */
    final double range;

    /** Whether some choice of mixes would pass it. */
    final boolean binds;

    private final double[] weights;

    /** Both {@code weights} and the limits in {@code most} are by resource. */
    Budget(double[] weights, Mix[][] mixes, double[] most) {
        this.weights = weights;
        this.extra = new double[mixes.length][];
        this.mostExtra = new double[mixes.length];
        double leastTotal = 0;
        double extraTotal = 0;
        for (int subsystem = 0; subsystem < mixes.length; subsystem++) {
            double[] uses = new double[mixes[subsystem].length];
            double leanest = uses.length == 0 ? 0 : Double.POSITIVE_INFINITY;
            for (int mix = 0; mix < uses.length; mix++) {
                uses[mix] = weigh(mixes[subsystem][mix].uses());
                leanest = Math.min(leanest, uses[mix]);
            }
            for (int mix = 0; mix < uses.length; mix++) {
                uses[mix] -= leanest;
                mostExtra[subsystem] = Math.max(mostExtra[subsystem], uses[mix]);
            }
            extra[subsystem] = uses;
            leastTotal += leanest;
            extraTotal += mostExtra[subsystem];
        }
        least = leastTotal;
        binds = slack(most) < extraTotal;
        range = Math.max(0, Math.min(slack(most), extraTotal * MARGIN));
    }

    /** How much extra the subsystems may use together, given the most of each resource. Negative if nothing fits. */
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
