package org.relopt.internal.simulate;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.relopt.api.Limit;

/**
 * What a simulation says of one metric.
 *
 * @param events in how many samples it happened, if the outcome is all or nothing
 * @param exact the evaluator's value, if it could give one
 */
public record Estimate(String metric, double mean, Interval interval, OptionalLong events, OptionalDouble exact) {
    /** Whether the evaluator gave a value outside the interval. */
    public boolean disagrees() {
        return exact.isPresent() && !interval.contains(exact.getAsDouble());
    }

    /** "met", "missed", or "undecided" if the interval lies on both sides of an end. */
    public String verdict(Limit limit) {
        if (limit.isMetBy(interval.low()) && limit.isMetBy(interval.high())) {
            return "met";
        }
        return interval.high() < limit.lowest() || interval.low() > limit.highest() ? "missed" : "undecided";
    }
}
