package org.relopt.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.relopt.api.Allowance;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.api.InputException;
import org.relopt.api.Optimizer;
import org.relopt.api.Plugin;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.api.TooLargeException;
import org.relopt.api.Worker;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.input.Records;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginContext;
import org.relopt.solve.SolveOptions;

/** The search as its optimizer sees it. */
final class HostSearch<G> implements Search<G>, ThreadWatch.Misuse {
    private final Job<G> job;
    private final SolveOptions options;
    private final SearchThreads threads;
    private final long startNanos = System.nanoTime();
    private final Findings<G> findings;
    private final Map<Integer, CheckedEvaluator<G>> evaluators = new ConcurrentHashMap<>();
    private volatile Phase phase;
    private volatile boolean ended;
    private volatile boolean inTasks;
    private long rounds;

    HostSearch(Job<G> job, SolveOptions options, SearchThreads threads) {
        this.job = job;
        this.options = options;
        this.threads = threads;
        this.findings = new Findings<>(job, startNanos);
        Allowance allowance =
                Allowance.UNLIMITED.withEvaluations(options.maxEvaluations().orElse(Phase.UNLIMITED));
        allowance = options.timeLimit().map(allowance::withTime).orElse(allowance);
        this.phase = new Phase(null, job.optimizer(), options.hasBudget() ? allowance.asBudget() : allowance, 0, 0);
    }

    /** Evaluates the warm starts, then hands over to the optimizer. */
    void run() {
        if (!job.starts().isEmpty()) {
            parallel(1, worker -> {
                Candidate<G> candidate = newCandidate();
                for (G start : job.starts()) {
                    problem().encoding().copy(start, candidate.genome());
                    worker.evaluate(candidate);
                }
            });
        }
        PluginContext.run(contextOwner(), () -> job.body().accept(this));
    }

    /** A built-in optimizer leaves the context loader to the model, whose encoding and shapes it calls directly. */
    private Plugin contextOwner() {
        return PluginContext.isNeededBy(phase.optimizer) ? phase.optimizer : job.model();
    }

    @Override
    public void foreignThread() {
        findings.warn(Blame.name(phase.optimizer) + " used a Worker from a thread other than its task's; that is safe"
                + " only one call at a time, and a seed may not repeat the run. Use Search.parallel for threads");
    }

    @Override
    public RuntimeException overlap() {
        PluginException fault = Blame.fault(
                phase.optimizer,
                "used one Worker from two threads at once; a Worker belongs to its task's thread, so run the library"
                        + " on that thread and use Search.parallel for more",
                null);
        findings.fail(fault);
        end();
        return fault;
    }

    Findings<G> findings() {
        return findings;
    }

    Phase phase() {
        return phase;
    }

    long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    /** Stops every phase, now and later. */
    void end() {
        ended = true;
        for (Phase open = phase; open != null; open = open.outer) {
            open.stopped = true;
        }
    }

    boolean hasEnded() {
        return ended;
    }

    /** Who may be at fault for what the search's threads do. */
    List<Plugin> suspects() {
        return List.of(phase.optimizer, job.model());
    }

    /** What the user is told when a thread of the search throws. */
    RuntimeException explain(Throwable thrown) {
        if (thrown instanceof PluginException
                || thrown instanceof TooLargeException
                || thrown instanceof BadInputException) {
            return (RuntimeException) thrown;
        }
        if (thrown instanceof InputException refusal) {
            return new BadInputException(String.valueOf(refusal.getMessage()), refusal);
        }
        Plugin culprit = Blame.innermost(thrown.getStackTrace(), suspects()).orElse(phase.optimizer);
        return thrown instanceof OutOfMemoryError
                ? Blame.fault(culprit, "ran out of memory; give Java a larger heap (RELOPT_JAVA_OPTS=-Xmx4g)", thrown)
                : Blame.threw(culprit, thrown);
    }

    @Override
    public Problem<G, ?> problem() {
        return job.problem();
    }

    @Override
    public Ranking ranking() {
        return job.ranking();
    }

    @Override
    public void parallel(int tasks, Consumer<Worker<G>> task) {
        requireOutsideTasks("parallel");
        Phase current = phase;
        current.interlude.accept(findings.bound());
        long left = evaluationsLeft();
        long round = rounds++;
        AtomicInteger nextTask = new AtomicInteger();
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        Plugin context = contextOwner();
        findings.beginRound();
        inTasks = true;
        threads.together(Math.min(tasks, threads()), member -> {
            try {
                for (int index; failure.get() == null && (index = nextTask.getAndIncrement()) < tasks; ) {
                    long share = left == Phase.UNLIMITED ? left : left / tasks + (index < left % tasks ? 1 : 0);
                    TaskWorker<G> worker = new TaskWorker<>(
                            job,
                            current,
                            index,
                            share,
                            new RandomStream(options.seed(), round, index),
                            () -> evaluatorOf(member),
                            findings.best(),
                            this);
                    findings.watch(worker);
                    PluginContext.run(context, () -> task.accept(worker));
                }
            } catch (Throwable thrown) {
                failure.compareAndSet(null, explain(thrown));
                end();
            }
        });
        inTasks = false;
        findings.merge(current.optimizer.id());
        RuntimeException thrown = failure.get();
        if (thrown != null) {
            throw thrown;
        }
    }

    private CheckedEvaluator<G> evaluatorOf(int member) {
        CheckedEvaluator<G> evaluator = evaluators.get(member);
        if (evaluator == null) {
            evaluator = new CheckedEvaluator<>(job.model(), job.problem(), job.wanted());
            evaluators.put(member, evaluator);
        }
        return evaluator;
    }

    Optional<Evaluator<G>> anyEvaluator() {
        return evaluators.values().stream()
                .<Evaluator<G>>map(evaluator -> evaluator)
                .findAny();
    }

    private void requireOutsideTasks(String method) {
        if (inTasks) {
            throw Blame.fault(phase.optimizer, "called Search." + method + " from inside a parallel task", null);
        }
    }

    @Override
    public int threads() {
        return options.threads();
    }

    @Override
    public Optional<Candidate<G>> best() {
        return Optional.ofNullable(findings.best()).map(best -> {
            Candidate<G> copy = newCandidate();
            copy.copyFrom(best);
            return copy;
        });
    }

    @Override
    public boolean isOver() {
        Phase current = phase;
        return current.stopped || findings.evaluations() >= current.lastEvaluation;
    }

    @Override
    public boolean hasBudget() {
        return phase.budget;
    }

    @Override
    public long evaluationsLeft() {
        long last = phase.lastEvaluation;
        return last == Phase.UNLIMITED ? last : last - findings.evaluations();
    }

    @Override
    public Optional<Duration> timeLeft() {
        long deadline = phase.deadline;
        return deadline == Phase.UNLIMITED
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(Math.max(0, deadline - elapsedNanos())));
    }

    @Override
    public void bound(double score) {
        if (Double.isNaN(score)) {
            throw Blame.fault(phase.optimizer, "reported NaN as a bound", null);
        }
        findings.raiseBound(score, phase.optimizer);
    }

    @Override
    public void prove() {
        findings.prove(phase.optimizer.id());
        end();
    }

    @Override
    public List<Optimizer<?>> optimizers() {
        return job.fitting().get().stream()
                .filter(other -> !phase.involves(other))
                .toList();
    }

    @Override
    public void delegate(Optimizer<?> optimizer, Allowance allowance) {
        requireOutsideTasks("delegate");
        if (isOver()) {
            return;
        }
        Phase outer = phase;
        phase = new Phase(outer, optimizer, allowance, elapsedNanos(), findings.evaluations());
        try {
            if (!ended && !isOver()) {
                PluginContext.run(contextOwner(), () -> runWithDefaults(optimizer));
            }
        } catch (Throwable thrown) {
            throw explain(thrown);
        } finally {
            phase = outer;
            if (ended || elapsedNanos() >= outer.deadline) {
                outer.stopped = true;
            }
        }
    }

    private <P extends Record> void runWithDefaults(Optimizer<P> optimizer) {
        optimizer.run(this, Records.bindParameters(optimizer.parameterType(), Map.of(), optimizer.id()));
    }
}
