package org.relopt.internal.solving;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.relopt.api.Optimizer;
import org.relopt.error.PluginException;
import org.relopt.internal.engine.Engine;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.results.Effort;
import org.relopt.solve.Progress;
import org.relopt.solve.SolveOptions;

/** The time and the evaluations that several runs share, and the ledger of what they claim. */
final class SharedBudget {
    /** The runs behind a front or a sum rest on the same declarations, so the first few proofs stand for all. */
    private static final int MOST_AUDITS = 4;

    private static final double LEAST_AUDIT_SECONDS = 0.15;
    private static final double MOST_AUDIT_SECONDS = 3;

    private final Jobs jobs;
    private final Consumer<String> warnings;
    private final Ledger ledger = new Ledger();
    private int audits;
    private int runs;
    private final SolveOptions options;
    private final long startNanos = System.nanoTime();
    private long evaluations;
    private OptionalDouble best = OptionalDouble.empty();
    private OptionalDouble bound = OptionalDouble.empty();

    SharedBudget(SolveOptions options, Jobs jobs, Consumer<String> warnings) {
        this.jobs = jobs;
        this.warnings = warnings;
        this.options = options;
    }

    /** Runs a job, charges its evaluations, and holds its claims against all that is known. */
    <G> JobOutcome<G> run(Job<G> job, SolveOptions share) {
        JobOutcome<G> outcome = Engine.run(job, share, warnings);
        evaluations += outcome.evaluations();
        Optimizer<?> method = outcome.proved() ? jobs.optimizer(outcome.method()) : job.optimizer();
        if ((outcome.proved() || runs++ == 0) && audits++ < MOST_AUDITS && !isCancelled()) {
            outcome = jobs.auditor().audit(job, outcome, method, timeToAudit(outcome.proved()), warnings);
        }
        ledger.enter(job, method, outcome);
        return outcome.failure().isPresent()
                ? outcome
                : ledger.refutation().map(outcome::withdrawn).orElse(outcome);
    }

    private Duration timeToAudit(boolean proved) {
        double left =
                options.timeLimit().map(limit -> seconds(limit) - seconds()).orElse(MOST_AUDIT_SECONDS);
        double time = Math.max(LEAST_AUDIT_SECONDS, Math.min(MOST_AUDIT_SECONDS, proved ? left : 0));
        return Duration.ofNanos((long) (time * 1e9));
    }

    Ledger ledger() {
        return ledger;
    }

    /** Sets what progress shows as the best and the bound of all the runs together. */
    void show(OptionalDouble overall, OptionalDouble overallBound) {
        best = overall;
        bound = overallBound;
    }

    long evaluations() {
        return evaluations;
    }

    double seconds() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    Effort effort(boolean cancelled, Optional<PluginException> fault) {
        return new Effort(options.optimizer(), options.seed(), evaluations, seconds(), cancelled, fault);
    }

    /** Whether the user's time is up, or the user has cancelled. */
    boolean isSpent() {
        return isCancelled()
                || options.timeLimit()
                        .filter(limit -> seconds() >= seconds(limit))
                        .isPresent();
    }

    boolean isCancelled() {
        return options.isCancelled() || Thread.currentThread().isInterrupted();
    }

    /**
     * Options for one more run, unless nothing is left.
     *
     * @param until the second by which the run must end, if that is before the user's limit
     * @param share the part of the remaining evaluations that it may use
     */
    Optional<SolveOptions> next(double until, double share) {
        double end =
                Math.min(until, options.timeLimit().map(SharedBudget::seconds).orElse(until));
        long nanos = (long) ((end - seconds()) * 1e9);
        long left = options.maxEvaluations().orElse(Long.MAX_VALUE) - evaluations;
        if (nanos <= 0 || left <= 0 || isCancelled()) {
            return Optional.empty();
        }
        SolveOptions next = options.withTimeLimit(Duration.ofNanos(nanos)).withListener(this::report);
        return Optional.of(
                options.maxEvaluations().isPresent()
                        ? next.withMaxEvaluations(Math.max(1, (long) (left * share)))
                        : next);
    }

    /** Progress over all the runs. The best and the bound of one of them would mislead. */
    private void report(Progress run) {
        options.listener()
                .accept(new Progress(run.optimizer(), evaluations + run.evaluations(), seconds(), best, bound));
    }

    static double seconds(Duration time) {
        return time.toNanos() / 1e9;
    }
}
