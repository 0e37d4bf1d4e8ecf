package org.relopt.api;

/**
 * The range that a metric must stay in. Each end is met within a relative {@link #TOLERANCE}, so 0.1 + 0.2 meets 0.3.
 *
 * @param metric the metric's name
 * @param min the least value allowed, or negative infinity
 * @param max the greatest value allowed, or positive infinity
 */
public record Limit(String metric, double min, double max) {
    /** How far past a limit a value may lie, relative to the limit. */
    public static final double TOLERANCE = 1e-12;

    /** Refuses NaN. */
    public Limit {
        if (Double.isNaN(min) || Double.isNaN(max)) {
            throw new IllegalArgumentException("The limit on " + metric + " is not a number");
        }
    }

    /** The least value that meets this limit, tolerance included. */
    public double lowest() {
        return min * (min > 0 ? 1 - TOLERANCE : 1 + TOLERANCE);
    }

    /** The greatest value that meets this limit, tolerance included. */
    public double highest() {
        return max * (max > 0 ? 1 + TOLERANCE : 1 - TOLERANCE);
    }

    /** Whether a value meets this limit. */
    public boolean isMetBy(double value) {
        return value >= lowest() && value <= highest();
    }
}
