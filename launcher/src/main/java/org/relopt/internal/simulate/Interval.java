package org.relopt.internal.simulate;

import org.hipparchus.distribution.continuous.BetaDistribution;

/** A confidence interval. Both kinds cover the true mean at least as often as they claim, at any sample size. */
public record Interval(double low, double high) {
    /** Small enough that the solver's relative accuracy decides, even for one failure in a trillion. */
    private static final double ACCURACY = 1e-25;

    /** The interval of Clopper and Pearson for a probability. */
    public static Interval ofEvents(long events, long samples, double confidence) {
        double tail = (1 - confidence) / 2;
        return new Interval(
                events == 0 ? 0 : quantile(events, samples - events + 1, tail),
                events == samples ? 1 : quantile(events + 1, samples - events, 1 - tail));
    }

    private static double quantile(long alpha, long beta, double probability) {
        return new BetaDistribution((double) alpha, (double) beta, ACCURACY).inverseCumulativeProbability(probability);
    }

    /** The empirical Bernstein interval of Maurer and Pontil, for the mean of outcomes from 0 to 1. */
    static Interval ofMean(double sum, double sumOfSquares, long samples, double confidence) {
        if (samples < 2) {
            return new Interval(0, 1);
        }
        double mean = sum / samples;
        double variance = Math.max(0, sumOfSquares - sum * mean) / (samples - 1);
        double log = Math.log(4 / (1 - confidence));
        double radius = Math.sqrt(2 * variance * log / samples) + 7 * log / (3.0 * (samples - 1));
        return new Interval(Math.max(0, mean - radius), Math.min(1, mean + radius));
    }

    Interval times(double factor) {
        return new Interval(low * factor, high * factor);
    }

    Interval complement() {
        return new Interval(1 - high, 1 - low);
    }

    /** Allows for the rounding of a value that lies on an end. */
    boolean contains(double value) {
        double rounding = 1e-12 * Math.abs(value);
        return value >= low - rounding && value <= high + rounding;
    }
}
