package org.relopt.kit.internal.structure.tables;

import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Option;

/**
 * A limit on a weighted sum of resources. Every design within the limits on the resources is within it, and one number
 * is few enough to tabulate bounds over.
 */
final class Budget {
    static final double MARGIN = 1 + Criteria.MARGIN;

    /** By part and option, how much more it uses than the leanest option of its part. */
    final double[][] extra;

    /** By part, the greatest of those. */
    final double[] mostExtra;

    /** What all parts use with their leanest options. */
    final double least;

    /** The most that a design within the limits uses beyond {@link #least}. */
    final double range;

    /** Whether some choice of options would pass it. */
    final boolean binds;

    private final double[] weights;

    /** Both {@code weights} and the limits in {@code most} are by resource. */
    Budget(double[] weights, Option[][] options, double[] most) {
        this.weights = weights;
        this.extra = new double[options.length][];
        this.mostExtra = new double[options.length];
        double leastTotal = 0;
        double extraTotal = 0;
        for (int part = 0; part < options.length; part++) {
            double[] uses = new double[options[part].length];
            double leanest = uses.length == 0 ? 0 : Double.POSITIVE_INFINITY;
            for (int option = 0; option < uses.length; option++) {
                uses[option] = weigh(options[part][option].values);
                leanest = Math.min(leanest, uses[option]);
            }
            for (int option = 0; option < uses.length; option++) {
                uses[option] -= leanest;
                mostExtra[part] = Math.max(mostExtra[part], uses[option]);
            }
            extra[part] = uses;
            leastTotal += leanest;
            extraTotal += mostExtra[part];
        }
        least = leastTotal;
        binds = slack(most) < extraTotal;
        range = Math.max(0, Math.min(slack(most), extraTotal * MARGIN));
    }

    /** How much extra the parts may use together, given the most of each resource. Negative if nothing fits. */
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
