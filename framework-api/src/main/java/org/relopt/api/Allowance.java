package org.relopt.api;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How much of a search one {@linkplain Search#delegate phase} may use. The search's own limits hold too. Immutable. */
public final class Allowance {
    /** No limit of its own: the phase ends by its optimizer's rule. */
    public static final Allowance UNLIMITED = new Allowance(Long.MAX_VALUE, null, false);

    private final long evaluations;
    private final @Nullable Duration time;
    private final boolean budget;

    private Allowance(long evaluations, @Nullable Duration time, boolean budget) {
        this.evaluations = evaluations;
        this.time = time;
        this.budget = budget;
    }

    /** This, with at most so many evaluations. */
    public Allowance withEvaluations(long most) {
        return new Allowance(most, time, budget);
    }

    /** This, with at most so much time. */
    public Allowance withTime(Duration most) {
        return new Allowance(evaluations, most, budget);
    }

    /** This as a {@linkplain Search#hasBudget budget} to spend, not just a cap. */
    public Allowance asBudget() {
        return new Allowance(evaluations, time, true);
    }

    /** The most evaluations, or {@link Long#MAX_VALUE}. */
    public long evaluations() {
        return evaluations;
    }

    /** The most time. */
    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    /** Whether it is to be spent. */
    public boolean isBudget() {
        return budget;
    }
}
