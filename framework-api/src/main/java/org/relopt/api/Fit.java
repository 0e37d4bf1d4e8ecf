package org.relopt.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An optimizer's answer on whether it suits a problem. Among those that fit, the default optimizer prefers the highest
 * priority. The built-in ones use 0 to 100, so a higher number outranks them all.
 */
public final class Fit {
    private final boolean exact;
    private final int priority;
    private final @Nullable String refusal;

    private Fit(boolean exact, int priority, @Nullable String refusal) {
        this.exact = exact;
        this.priority = priority;
        this.refusal = refusal;
    }

    /** It can search the problem, without proof. */
    public static Fit heuristic(int priority) {
        return new Fit(false, priority, null);
    }

    /** Given time, it proves the optimum. */
    public static Fit exact(int priority) {
        return new Fit(true, priority, null);
    }

    /**
     * It does not fit.
     *
     * @param reason a clause that a user understands, such as "it needs a network's path sets"
     */
    public static Fit no(String reason) {
        return new Fit(false, 0, reason);
    }

    /** Whether the optimizer can run. */
    public boolean fits() {
        return refusal == null;
    }

    /** Whether it fits and can prove. */
    public boolean isExact() {
        return exact;
    }

    /** Its standing among those that fit in the same way. */
    public int priority() {
        return priority;
    }

    /** Why it does not fit. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }
}
