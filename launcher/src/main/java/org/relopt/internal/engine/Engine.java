package org.relopt.internal.engine;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Plugin;
import org.relopt.api.Problem;
import org.relopt.error.PluginException;
import org.relopt.internal.plugins.Blame;
import org.relopt.solve.SolveOptions;

/**
 * Runs a job on threads of its own while the calling thread keeps the clock: it enforces time limits, passes on
 * cancellation, reports progress, and walks away from a plugin that will not stop.
 */
public final class Engine<G> {
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long PROGRESS_INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long GRACE = TimeUnit.SECONDS.toNanos(2);

    /**
     * A phase may overrun, say while the model prepares a large instance, as long as the search has time. This bounds
     * the overrun where the search has no time limit.
     */
    private static final long PHASE_GRACE = TimeUnit.SECONDS.toNanos(15);

    private final SolveOptions options;
    private final SearchThreads threads;
    private final HostSearch<G> search;
    private final long deadline;
    private final long nanosForAPoint;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile @Nullable RuntimeException failure;
    private boolean cancelled;
    private boolean interrupted;

    private Engine(Job<G> job, SolveOptions options, SearchThreads threads) {
        this.options = options;
        this.threads = threads;
        this.search = new HostSearch<>(job, options, threads);
        this.nanosForAPoint = nanosToDeliverAPoint(job.problem());
        this.deadline = search.phase().deadline;
    }

    /** Of the options, the optimizer, its parameters and the warm start are not read: the job has them. */
    public static <G> JobOutcome<G> run(Job<G> job, SolveOptions options, Consumer<String> warnings) {
        try (SearchThreads threads =
                new SearchThreads(options.threads(), job.optimizer().getClass().getClassLoader())) {
            Engine<G> engine = new Engine<>(job, options, threads);
            JobOutcome<G> outcome = engine.run();
            engine.search.findings().warnings().forEach(warnings);
            return outcome;
        }
    }

    /** Roughly what it takes to evaluate a point of a front afresh and print it. A search ends that much earlier. */
    public static long nanosToDeliverAPoint(Problem<?, ?> problem) {
        return 100_000 + 3_000L * problem.encoding().length();
    }

    private JobOutcome<G> run() {
        threads.start(() -> {
            try {
                search.run();
            } catch (Throwable thrown) {
                failure = search.explain(thrown);
            } finally {
                finished.countDown();
            }
        });
        try {
            boolean stuck = !supervise();
            String optimizer = search.phase().optimizer.id();
            Optional<RuntimeException> cause =
                    stuck ? Optional.of(blameForNotStopping()) : Optional.ofNullable(failure);
            search.findings().merge(optimizer);
            options.listener().accept(search.findings().progress(optimizer));
            return search.findings().toRun(cancelled, cause, stuck, stuck ? Optional.empty() : search.anyEvaluator());
        } finally {
            search.end();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns false if the search did not stop when it was told to. */
    private boolean supervise() {
        long nextProgress = PROGRESS_INTERVAL;
        long giveUpAt = Phase.UNLIMITED;
        while (true) {
            long now = search.elapsedNanos();
            cancelled |= interrupted || options.isCancelled();
            Phase phase = search.phase();
            if (cancelled || now + Math.min(now, search.findings().frontSize() * nanosForAPoint) >= deadline) {
                search.end();
            } else if (now >= phase.deadline) {
                phase.stopped = true;
            }
            if (search.hasEnded()) {
                giveUpAt = Math.min(giveUpAt, now + GRACE);
            }
            if (finishesWithin(phase.stopped ? TICK : Math.min(TICK, phase.deadline - now))) {
                return true;
            }
            if (now >= giveUpAt || (deadline == Phase.UNLIMITED && now - PHASE_GRACE >= phase.deadline)) {
                return false;
            }
            if (now >= nextProgress) {
                nextProgress = now + PROGRESS_INTERVAL;
                options.listener().accept(search.findings().progress(phase.optimizer.id()));
            }
        }
    }

    private boolean finishesWithin(long nanos) {
        try {
            return finished.await(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException stop) {
            interrupted = true;
            return false;
        }
    }

    /**
     * A sample of the stacks may catch a runaway optimizer inside the model, so the model is blamed only if it is at the
     * top of some thread in every one of several samples.
     */
    private PluginException blameForNotStopping() {
        Plugin optimizer = search.phase().optimizer;
        Plugin culprit = optimizer;
        for (int sample = 0; sample < 20; sample++) {
            culprit = threads.stacks().stream()
                    .flatMap(stack -> Blame.innermost(stack, search.suspects()).stream())
                    .filter(suspect -> !suspect.equals(optimizer))
                    .findFirst()
                    .orElse(optimizer);
            if (culprit.equals(optimizer) || finishesWithin(TICK / 10)) {
                break;
            }
        }
        return Blame.fault(culprit, "was still at work seconds after it was told to stop", null);
    }
}
