package org.relopt.internal.study.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/**
 * A sample in a few numbers: a row of a table, or a box plot.
 *
 * @param deviation the sample standard deviation; 0 for a single value
 */
public record Spread(
        double best,
        double mean,
        double worst,
        double deviation,
        double lowerQuartile,
        double median,
        double upperQuartile) {

    /** Empty if there are no values. */
    public static Optional<Spread> of(double[] values, boolean higherIsBetter) {
        if (values.length == 0) {
            return Optional.empty();
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        double mean = least == most ? least : StatUtils.mean(sorted);
        return Optional.of(new Spread(
                higherIsBetter ? most : least,
                mean,
                higherIsBetter ? least : most,
                Math.sqrt(StatUtils.variance(sorted, mean)),
                quantile(sorted, 0.25),
                quantile(sorted, 0.5),
                quantile(sorted, 0.75)));
    }

    /** Interpolates between order statistics, as R and NumPy do. Beside an infinite value the result is not finite. */
    public static double quantile(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return position == below
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }
}
