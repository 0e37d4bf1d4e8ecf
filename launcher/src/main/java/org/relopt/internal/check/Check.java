package org.relopt.internal.check;

import java.util.Optional;
import java.util.function.Supplier;
import org.relopt.api.Limit;

/**
 * One clause of a contract.
 *
 * @param name what must hold
 * @param body throws if it does not
 */
public record Check(String name, Supplier<Outcome> body) {
    /** Evaluations of one design by different routes may differ by rounding, and by no more. */
    private static final double ROUNDING = 100 * Limit.TOLERANCE;

    /**
     * What came of a check that did not fail.
     *
     * @param skipped whether there was nothing to check
     * @param note why it was skipped, what it left unsettled, or a hint
     */
    public record Outcome(boolean skipped, Optional<String> note) {
        static final Outcome PASSED = new Outcome(false, Optional.empty());

        static Outcome skipped(String why) {
            return new Outcome(true, Optional.of(why));
        }

        static Outcome noting(String note) {
            return new Outcome(false, Optional.of(note));
        }
    }

    /** A check that either passes or fails. */
    static Check of(String name, Runnable body) {
        return new Check(name, () -> {
            body.run();
            return Outcome.PASSED;
        });
    }

    public Outcome run() {
        return body.get();
    }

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
