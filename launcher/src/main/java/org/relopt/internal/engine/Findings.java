package org.relopt.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.solve.Improvement;
import org.relopt.solve.Progress;

/** All that a search has established. Tasks' finds are merged in the order of their indices, never of their timing. */
final class Findings<G> {
    private final Job<G> job;
    private final long startNanos;
    private final @Nullable ParetoArchive<G> archive;
    private final List<Improvement> trace = new ArrayList<>();
    private final List<TaskWorker<G>> unmerged = new ArrayList<>();
    private volatile @Nullable Candidate<G> best;
    private volatile long evaluations;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean proved;
    private String method;

    Findings(Job<G> job, long startNanos) {
        this.job = job;
        this.startNanos = startNanos;
        this.archive = job.second()
                .map(second -> new ParetoArchive<>(job.problem(), second))
                .orElse(null);
        this.method = job.optimizer().id();
    }

    /** The best merged design, which is never changed afterwards. */
    @Nullable
    Candidate<G> best() {
        return best;
    }

    long evaluations() {
        return evaluations;
    }

    /** About how many points the front has so far. Tasks find much the same ones. */
    synchronized int frontSize() {
        int largest = 0;
        for (TaskWorker<G> worker : unmerged) {
            largest = Math.max(largest, worker.frontSize());
        }
        return largest + (archive == null ? 0 : archive.size());
    }

    synchronized void watch(TaskWorker<G> worker) {
        unmerged.add(worker);
    }

    synchronized double bound() {
        return bound;
    }

    synchronized void raiseBound(double score) {
        bound = Math.max(bound, score);
    }

    synchronized void prove(String optimizer) {
        if (!proved) {
            proved = true;
            method = optimizer;
        }
    }

    /** Takes in what the watched tasks found. */
    synchronized void merge(String optimizer) {
        unmerged.sort(Comparator.comparingInt(TaskWorker::index));
        extendTrace();
        for (TaskWorker<G> worker : unmerged) {
            evaluations = evaluations + worker.used();
            Candidate<G> found = worker.copyOfBest();
            Candidate<G> known = best;
            if (found != null && (known == null || found.isBetterThan(known))) {
                best = found;
                method = proved ? method : optimizer;
            }
            if (archive != null) {
                worker.front().forEach(archive::offer);
            }
        }
        unmerged.clear();
    }

    private void extendTrace() {
        List<TaskWorker.Step> steps = new ArrayList<>();
        unmerged.forEach(worker -> steps.addAll(worker.steps()));
        steps.sort(Comparator.comparingLong(TaskWorker.Step::evaluation));
        for (TaskWorker.Step step : steps) {
            Improvement last = trace.isEmpty() ? null : trace.get(trace.size() - 1);
            if (last == null || step.score() < last.score()) {
                long count = evaluations;
                for (TaskWorker<G> worker : unmerged) {
                    count += Math.min(worker.used(), step.evaluation());
                }
                double seconds = Math.max(secondsAt(step.nanoTime()), last == null ? 0 : last.seconds());
                trace.add(new Improvement(count, seconds, job.ranking().valueAt(step.score()), step.score()));
            }
        }
    }

    private double secondsAt(long nanoTime) {
        return (nanoTime - startNanos) / 1e9;
    }

    synchronized Progress progress(String optimizer) {
        Candidate<G> known = best;
        double score = known != null && known.isFeasible() ? known.score() : Double.POSITIVE_INFINITY;
        long count = evaluations;
        for (TaskWorker<G> worker : unmerged) {
            count += worker.used();
            score = Math.min(score, worker.feasibleScore());
        }
        return new Progress(
                optimizer,
                count,
                secondsAt(System.nanoTime()),
                valueAt(score),
                valueAt(proved ? score : Math.min(bound, score)));
    }

    private OptionalDouble valueAt(double score) {
        return Double.isFinite(score) ? OptionalDouble.of(job.ranking().valueAt(score)) : OptionalDouble.empty();
    }

    synchronized JobOutcome<G> toRun(
            boolean cancelled, Optional<RuntimeException> failure, boolean stuck, Optional<Evaluator<G>> evaluator) {
        return new JobOutcome<>(
                Optional.ofNullable(best),
                archive == null ? List.of() : archive.points(),
                proved && failure.isEmpty(),
                bound,
                method,
                evaluations,
                List.copyOf(trace),
                cancelled,
                failure,
                stuck,
                evaluator);
    }
}
