package org.relopt.internal.check;

import java.util.function.Supplier;
import org.relopt.api.Limit;

/**
 * One clause of a contract.
 *
 * @param name what must hold
 * @param body throws if it does not
 */
public record Check(String name, Runnable body) {
    /** Evaluations of one design by different routes may differ by rounding, and by no more. */
    private static final double ROUNDING = 100 * Limit.TOLERANCE;

    static void require(boolean holds, Supplier<String> otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise.get());
        }
    }

    static boolean agree(double one, double other) {
        return atMost(one, other) && atMost(other, one);
    }

    static boolean atMost(double value, double limit) {
        return value <= limit
                || (Double.isFinite(value - limit) && value - limit <= ROUNDING * Math.abs(limit) + 1e-300);
    }
}
