package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relopt.api.Candidate;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.internal.check.Check.Outcome;
import org.relopt.internal.engine.Engine;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.input.Records;
import org.relopt.internal.solving.Matchmaker;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Cancellation;
import org.relopt.solve.SolveOptions;

/** The contract of an optimizer, checked with its default parameters. */
public final class OptimizerChecks<P extends Record> {
    private static final int EVALUATIONS = 2_000;
    private static final long UNENDING = Long.MAX_VALUE / 2;

    /** Far more than any check needs. It is there only to turn a hang into a message. */
    static final Duration PATIENCE = Duration.ofSeconds(20);

    /** How long a run may go on after its last evaluation was spent. */
    private static final double GRACE_SECONDS = 3;

    private final Optimizer<P> optimizer;
    private final List<Optimizer<?>> installed;
    private final Supplier<List<OpenInstance<?>>> instances;
    private final List<OpenInstance<?>> given;
    private final Duration patience;

    /** Once it has failed to stop, every further run would only wait and say the same. */
    private volatile boolean runsAway;

    private OptimizerChecks(
            Optimizer<P> optimizer,
            List<Model<?, ?>> models,
            List<Optimizer<?>> installed,
            List<OpenInstance<?>> given,
            Duration patience) {
        this.given = given;
        this.optimizer = optimizer;
        this.installed = installed;
        this.patience = patience;
        this.instances = Suppliers.memoize(() -> {
            List<OpenInstance<?>> all = new ArrayList<>(SampleModel.instances());
            models.forEach(model -> all.addAll(Specimens.small(model)));
            all.addAll(given);
            List<OpenInstance<?>> fitting = fitting(all);
            return fitting.isEmpty() ? fitting(List.of(SampleModel.withGoalOnSums())) : fitting;
        });
    }

    /**
     * Each check runs on the built-in samples and the models' small instances, as far as the optimizer fits them.
     *
     * @param installed the optimizers that it may delegate to
     */
    public static List<Check> of(Optimizer<?> optimizer, List<Model<?, ?>> models, List<Optimizer<?>> installed) {
        return of(optimizer, models, installed, List.of(), PATIENCE);
    }

    static List<Check> of(
            Optimizer<?> optimizer,
            List<Model<?, ?>> models,
            List<Optimizer<?>> installed,
            List<OpenInstance<?>> given,
            Duration patience) {
        OptimizerChecks<?> checks = new OptimizerChecks<>(optimizer, models, installed, given, patience);
        return List.of(
                Check.of("every parameter has a default", checks::defaults),
                new Check("it fits at least one problem", checks::fitsSomething),
                checks.onEach("it stops when its evaluations are spent", checks::budgets),
                checks.onEach("it stops when it is cancelled", checks::cancellation),
                checks.onEach("it evaluates only valid designs and true moves", checks::validDesigns),
                checks.onEach("a seed gives the same run on 1 and on 3 threads", checks::seeds),
                checks.onEach("its proofs and bounds are true", checks::proofs),
                checks.on(
                        "it ends by itself with one design, or none feasible",
                        checks::degenerate,
                        checks::endsByItself));
    }

    private Check onEach(String name, Consumer<OpenInstance<?>> body) {
        return on(name, instances, body);
    }

    private Check on(String name, Supplier<List<OpenInstance<?>>> problems, Consumer<OpenInstance<?>> body) {
        return new Check(name, () -> {
            if (runsAway) {
                return Outcome.skipped("it must first be made to stop");
            }
            List<OpenInstance<?>> fitting = problems.get();
            fitting.forEach(body);
            return fitting.isEmpty() ? Outcome.skipped("it fits no such problem") : Outcome.PASSED;
        });
    }

    private List<OpenInstance<?>> fitting(List<OpenInstance<?>> all) {
        return all.stream()
                .filter(open -> Matchmaker.fit(optimizer, open).fits())
                .toList();
    }

    private P defaults() {
        return Records.bindParameters(optimizer.parameterType(), Map.of(), optimizer.id());
    }

    private Outcome fitsSomething() {
        require(!instances.get().isEmpty(), () -> "it fits no sample and no installed model; add a model that it fits");
        return given.stream()
                .flatMap(open -> Matchmaker.fit(optimizer, open).refusal().stream()
                        .map(why -> "it does not fit " + open.instance().source() + ": " + why))
                .findFirst()
                .map(Outcome::noting)
                .orElse(Outcome.PASSED);
    }

    private <G> void validDesigns(OpenInstance<G> open) {
        Queue<String> misuses = new ConcurrentLinkedQueue<>();
        Problem<G, ?> watched = WatchedEvaluator.around(open.problem(), () -> {}, misuses::add);
        try {
            run(open, watched, options().withMaxEvaluations(EVALUATIONS));
        } finally {
            require(misuses.isEmpty(), () -> misuses.peek() + " on " + new Specimen<>(open));
        }
    }

    private <G> void budgets(OpenInstance<G> open) {
        for (int budget : new int[] {1, 7, 300}) {
            run(open, open.problem(), options().withMaxEvaluations(budget));
        }
    }

    private <G> void cancellation(OpenInstance<G> open) {
        Cancellation stop = new Cancellation();
        SolveOptions options = options().withMaxEvaluations(UNENDING).withCancellation(stop);
        run(open, WatchedEvaluator.around(open.problem(), stop::cancel, what -> {}), options);
    }

    private <G> void seeds(OpenInstance<G> open) {
        List<String> runs = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            JobOutcome<G> run = run(
                    open,
                    open.problem(),
                    options().withMaxEvaluations(EVALUATIONS).withThreads(threads));
            runs.add(run.best()
                            .map(best -> open.problem().rows(best.genome()).toString())
                            .orElse("no design") + ", found in steps at "
                    + run.trace().stream()
                            .map(step -> step.evaluations() + ":" + step.objective())
                            .toList());
        }
        require(
                runs.get(0).equals(runs.get(1)),
                () -> "on " + new Specimen<>(open) + " it gave " + String.join(" and then ", runs));
    }

    private <G> void proofs(OpenInstance<G> open) {
        Specimen<G> specimen = new Specimen<>(open);
        specimen.allow(patience);
        specimen.witnesses().stream().findFirst().ifPresent(optimum -> {
            for (int budget : new int[] {1, 5, EVALUATIONS, 30 * EVALUATIONS}) {
                if (budget > EVALUATIONS && specimen.bestByEnumeration().isEmpty()) {
                    break;
                }
                JobOutcome<G> run = run(open, open.problem(), options().withMaxEvaluations(budget));
                double found = run.best()
                        .filter(Candidate::isFeasible)
                        .map(Candidate::score)
                        .orElse(Double.POSITIVE_INFINITY);
                double bound = run.proved() ? found : Math.min(found, run.bound());
                require(
                        Check.atMost(bound, optimum.score()),
                        () -> (run.proved() ? "its proof" : "its bound") + " after " + run.evaluations()
                                + " evaluations rules out " + specimen.describe(optimum.genome()));
                if (run.proved()
                        || (budget >= EVALUATIONS
                                && !Matchmaker.fit(optimizer, open).isExact())) {
                    break;
                }
            }
        });
    }

    private List<OpenInstance<?>> degenerate() {
        List<OpenInstance<?>> all = new ArrayList<>(SampleModel.withOneDesign());
        all.add(SampleModel.withNoFeasibleDesign());
        return fitting(all);
    }

    private <G> void endsByItself(OpenInstance<G> open) {
        run(open, open.problem(), options());
    }

    private SolveOptions options() {
        return SolveOptions.defaults().withThreads(2).withTimeLimit(patience);
    }

    /** Runs the optimizer, and requires that it neither fails nor has to be stopped by the clock. */
    private <G> JobOutcome<G> run(OpenInstance<G> open, Problem<G, ?> problem, SolveOptions options) {
        P parameters = defaults();
        Job<G> job = new Job<>(
                open.model(),
                problem,
                open.ranking(),
                Optional.empty(),
                optimizer,
                search -> optimizer.run(search, parameters),
                () -> installed.stream()
                        .filter(other -> Matchmaker.fit(other, open).fits())
                        .toList(),
                List.of());
        long started = System.nanoTime();
        Cancellation stop = new Cancellation();
        double[] spentAt = {Double.POSITIVE_INFINITY};
        SolveOptions watched = options.withCancellation(stop).withListener(progress -> {
            if (progress.evaluations() >= options.maxEvaluations().orElse(Long.MAX_VALUE)) {
                spentAt[0] = Math.min(spentAt[0], progress.seconds());
            }
            if (progress.seconds() > spentAt[0] + GRACE_SECONDS) {
                stop.cancel();
            }
        });
        boolean budgeted = options.maxEvaluations().orElse(UNENDING) < UNENDING;
        JobOutcome<G> run = Engine.run(job, budgeted ? watched : options, warning -> {});
        boolean late = stop.isCancelled() || System.nanoTime() - started >= patience.toNanos();
        // A large instance may simply take long, as long as the optimizer stops when its time is up.
        late &= stop.isCancelled() || !given.contains(open);
        runsAway = late || run.stuck();
        run.failure().ifPresent(failure -> {
            throw new AssertionError(failure.getMessage() + ", on " + new Specimen<>(open), failure);
        });
        require(
                !late,
                () -> "it did not end on " + new Specimen<>(open) + "; inside a task ask Worker.isOver, outside ask"
                        + " Search.isOver, and have a stopping rule for when there is no budget");
        return run;
    }
}
