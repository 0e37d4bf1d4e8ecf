package org.relopt.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.api.Optimizer;
import org.relopt.error.PluginException;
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
    private Optimizer<?> bounder;
    private double boundBeforeRound = Double.NEGATIVE_INFINITY;
    private Optional<PluginException> refutation = Optional.empty();
    private Optional<RuntimeException> misuse = Optional.empty();
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean proved;
    private String method;

    Findings(Job<G> job, long startNanos) {
        this.job = job;
        this.startNanos = startNanos;
        this.archive = job.second()
                .map(second -> new ParetoArchive<>(job.problem(), second))
                .orElse(null);
        this.bounder = job.optimizer();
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

    synchronized void raiseBound(double score, Optimizer<?> optimizer) {
        if (score > bound) {
            bound = score;
            bounder = optimizer;
        }
    }

    synchronized void beginRound() {
        boundBeforeRound = bound;
    }

    synchronized void warn(String warning) {
        warnings.add(warning);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Keeps the first fault, which comes before whatever is thrown because of it. */
    synchronized void fail(RuntimeException fault) {
        misuse = misuse.or(() -> Optional.of(fault));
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
        if (archive != null && boundBeforeRound > Double.NEGATIVE_INFINITY) {
            holdFrontToBound(archive);
        }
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

    /** The bound of a front says that no new point will come below it. */
    private void holdFrontToBound(ParetoArchive<G> known) {
        for (TaskWorker<G> worker : unmerged) {
            for (Candidate<G> point : worker.front()) {
                if (Claims.beats(job.ranking(), point.score(), boundBeforeRound)
                        && !known.covers(point, job.ranking())) {
                    refute(Claims.missing(job.ranking(), job.second().orElseThrow(), point.values()));
                }
            }
        }
    }

    /** The best only improves and the bound only rises, so one look at the end sees every design that beat a bound. */
    private void holdBestToBound() {
        Candidate<G> known = best;
        if (archive == null
                && known != null
                && known.isFeasible()
                && Claims.beats(job.ranking(), known.score() + Claims.drift(trace), bound)) {
            refute(Claims.beaten("bound", job.ranking(), known.score(), bound));
        }
    }

    private void refute(String evidence) {
        refutation = refutation.or(() -> Optional.of(Claims.withdrawn(bounder, job.model(), evidence)));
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
            boolean cancelled, Optional<RuntimeException> thrown, boolean stuck, Optional<Evaluator<G>> evaluator) {
        holdBestToBound();
        Optional<RuntimeException> failure = misuse.or(() -> thrown).or(() -> refutation);
        return new JobOutcome<>(
                Optional.ofNullable(best),
                archive == null ? List.of() : archive.points(),
                proved && failure.isEmpty(),
                refutation.isEmpty() && misuse.isEmpty() ? bound : Double.NEGATIVE_INFINITY,
                method,
                evaluations,
                List.copyOf(trace),
                cancelled,
                failure,
                stuck,
                evaluator);
    }
}
