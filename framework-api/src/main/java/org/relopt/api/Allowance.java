package org.relopt.api;

import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** How much of a search one {@linkplain Search#delegate phase} may use. The search's own limits hold too. Immutable. */
public final class Allowance {
    /** No limit of its own: the phase ends by its optimizer's rule. */
    public static final Allowance UNLIMITED = new Allowance(Long.MAX_VALUE, null, false, bound -> {});

    private final long evaluations;
    private final @Nullable Duration time;
    private final boolean budget;
    private final DoubleConsumer interlude;

    private Allowance(long evaluations, @Nullable Duration time, boolean budget, DoubleConsumer interlude) {
        this.evaluations = evaluations;
        this.time = time;
        this.budget = budget;
        this.interlude = interlude;
    }

    /** This, with at most so many evaluations. */
    public Allowance withEvaluations(long most) {
        return new Allowance(most, time, budget, interlude);
    }

    /** This, with at most so much time. */
    public Allowance withTime(Duration most) {
        return new Allowance(evaluations, most, budget, interlude);
    }

    /** This as a {@linkplain Search#hasBudget budget} to spend, not just a cap. */
    public Allowance asBudget() {
        return new Allowance(evaluations, time, true, interlude);
    }

    /**
     * This, with something that the host runs before each {@linkplain Search#parallel round} of the phase. It gets the
     * highest {@linkplain Search#bound bound} so far, and may delegate in its turn. So another optimizer can have some
     * of the phase's time, and the first loses none of its work.
     *
     * @since 1.1
     */
    public Allowance withInterlude(DoubleConsumer between) {
        return new Allowance(evaluations, time, budget, between);
    }

    /**
     * What runs before each round; by default nothing.
     *
     * @since 1.1
     */
    public DoubleConsumer interlude() {
        return interlude;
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
