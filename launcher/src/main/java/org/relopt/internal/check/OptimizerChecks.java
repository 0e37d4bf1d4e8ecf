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

    /** Far more than any check needs. It is there only to turn a hang into a message. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Optimizer<P> optimizer;
    private final List<Optimizer<?>> installed;
    private final Supplier<List<OpenInstance<?>>> instances;
    private final Duration patience;

    private OptimizerChecks(
            Optimizer<P> optimizer, List<Model<?, ?>> models, List<Optimizer<?>> installed, Duration patience) {
        this.optimizer = optimizer;
        this.installed = installed;
        this.patience = patience;
        this.instances = Suppliers.memoize(() -> {
            List<OpenInstance<?>> all = new ArrayList<>(SampleModel.instances());
            models.forEach(model -> all.addAll(ModelChecks.instances(model, List.of())));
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
        return of(optimizer, models, installed, PATIENCE);
    }

    static List<Check> of(
            Optimizer<?> optimizer, List<Model<?, ?>> models, List<Optimizer<?>> installed, Duration patience) {
        OptimizerChecks<?> checks = new OptimizerChecks<>(optimizer, models, installed, patience);
        return List.of(
                new Check("every parameter has a default", checks::defaults),
                new Check("it fits at least one problem", checks::fitsSomething),
                checks.onEach("it evaluates only valid designs and true moves", checks::validDesigns),
                checks.onEach("it stops when its evaluations are spent", checks::budgets),
                checks.onEach("it stops when it is cancelled", checks::cancellation),
                checks.onEach("a seed gives the same run on 1 and on 3 threads", checks::seeds),
                checks.onEach("its proofs and bounds are true", checks::proofs),
                new Check("it ends by itself with one design, or none feasible", checks::degenerate));
    }

    private Check onEach(String name, Consumer<OpenInstance<?>> body) {
        return new Check(name, () -> instances.get().forEach(body));
    }

    private List<OpenInstance<?>> fitting(List<OpenInstance<?>> all) {
        return all.stream()
                .filter(open -> Matchmaker.fit(optimizer, open).fits())
                .toList();
    }

    private P defaults() {
        return Records.bindParameters(optimizer.parameterType(), Map.of(), optimizer.id());
    }

    private void fitsSomething() {
        require(!instances.get().isEmpty(), () -> "it fits no sample and no installed model; add a model that it fits");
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
        SolveOptions options = options().withMaxEvaluations(Long.MAX_VALUE / 2).withCancellation(stop);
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
        specimen.bestByEnumeration().filter(Candidate::isFeasible).ifPresent(optimum -> {
            for (int budget : new int[] {1, 5, EVALUATIONS, 30 * EVALUATIONS}) {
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

    private void degenerate() {
        List<OpenInstance<?>> all = new ArrayList<>(SampleModel.withOneDesign());
        all.add(SampleModel.withNoFeasibleDesign());
        fitting(all).forEach(this::endsByItself);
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
        JobOutcome<G> run = Engine.run(job, options);
        run.failure().ifPresent(failure -> {
            throw new AssertionError(failure.getMessage() + ", on " + new Specimen<>(open), failure);
        });
        require(System.nanoTime() - started < patience.toNanos(), () -> "it did not end on " + new Specimen<>(open));
        return run;
    }
}
