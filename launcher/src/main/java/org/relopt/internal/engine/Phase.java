package org.relopt.internal.engine;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Allowance;
import org.relopt.api.Optimizer;

/** The turn of one optimizer, with its limits. An optimizer that delegates opens a phase inside its own. */
final class Phase {
    static final long UNLIMITED = Long.MAX_VALUE;

    final @Nullable Phase outer;
    final Optimizer<?> optimizer;
    final boolean budget;
    final DoubleConsumer interlude;

    /** In nanoseconds since the search began. */
    final long deadline;

    /** The search's count of evaluations that this phase may not pass. */
    final long lastEvaluation;

    /** Set by the supervising thread, so that the search loop never reads a clock. */
    volatile boolean stopped;

    Phase(@Nullable Phase outer, Optimizer<?> optimizer, Allowance allowance, long now, long evaluations) {
        this.outer = outer;
        this.optimizer = optimizer;
        this.budget = allowance.isBudget();
        this.interlude = allowance.interlude();
        long time = allowance.time().map(TimeUnit.NANOSECONDS::convert).orElse(UNLIMITED);
        this.deadline = Math.min(plus(now, time), outer == null ? UNLIMITED : outer.deadline);
        this.lastEvaluation =
                Math.min(plus(evaluations, allowance.evaluations()), outer == null ? UNLIMITED : outer.lastEvaluation);
        this.stopped = now >= deadline;
    }

    private static long plus(long used, long more) {
        return more >= UNLIMITED - used ? UNLIMITED : used + Math.max(0, more);
    }

    /** Whether this optimizer is at work here or further out. */
    boolean involves(Optimizer<?> other) {
        return optimizer.equals(other) || (outer != null && outer.involves(other));
    }
}
