package org.relopt.internal.study.tuning;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.Optimizer;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.solving.Matchmaker;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.study.running.Budget;
import org.relopt.internal.study.running.RunOptions;
import org.relopt.internal.study.running.RunScheduler;
import org.relopt.internal.study.running.Setup;
import org.relopt.internal.study.running.Setups;
import org.relopt.internal.study.statistics.RankTests;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.internal.study.store.StudyFolder;
import org.relopt.internal.study.summary.Summary;
import org.relopt.solve.SolveOptions;

/** Runs the design, fits the surface, and confirms its optimum. Every run has a seed of its own. */
public final class Tuner {
    public static final int USUAL_REPLICATES = 1;
    public static final int USUAL_CONFIRMATIONS = 10;

    private static final Budget USUAL_BUDGET = new Budget(Optional.of(10_000L), Optional.empty());
    private static final int MOST_RUNS = 10_000;

    private final Matchmaker matchmaker;
    private final Setups setups;
    private final RunScheduler scheduler;

    /**
     * What to tune, and how.
     *
     * @param factors as {@code --factor} takes them
     * @param fixed parameters that keep one value
     * @param budget of each run; 10,000 evaluations if it sets no limit
     * @param confirmations how many runs the recommended values get, and as many the defaults
     */
    public record Request(
            OpenInstance<?> open,
            String optimizer,
            List<String> factors,
            Map<String, String> fixed,
            Budget budget,
            long firstSeed,
            int replicates,
            int confirmations) {
        public Request {
            budget = budget.time().isPresent() ? budget : budget.or(USUAL_BUDGET);
            if (replicates < 1) {
                throw new BadInputException("--replicates " + replicates + ": give at least 1");
            }
            if (confirmations < 2) {
                throw new BadInputException("--confirm " + confirmations + ": give at least 2 runs");
            }
        }

        /** With the optimizer, the fixed parameters, the budget and the first seed of a program's options. */
        public static Request of(OpenInstance<?> open, SolveOptions options, List<String> factors) {
            return new Request(
                    open,
                    options.optimizer(),
                    factors,
                    options.parameters(),
                    Budget.of(options),
                    options.seed(),
                    USUAL_REPLICATES,
                    USUAL_CONFIRMATIONS);
        }
    }

    @Inject
    Tuner(Matchmaker matchmaker, Setups setups, RunScheduler scheduler) {
        this.matchmaker = matchmaker;
        this.setups = setups;
        this.scheduler = scheduler;
    }

    /** Empty if the user interrupted, or if no run found a feasible design. */
    public Optional<Tuning> tune(Request request, StudyFolder folder, RunOptions options, WarningLog warnings) {
        OpenInstance<?> open = request.open();
        Optimizer<?> optimizer = matchmaker.require(request.optimizer(), open, Matchmaker.question(open));
        List<Factor> factors =
                Factors.of(optimizer, request.factors(), request.fixed().keySet());
        List<double[]> design = CompositeDesign.points(factors);
        if ((long) design.size() * request.replicates() + 2L * request.confirmations() > MOST_RUNS) {
            throw new BadInputException(
                    "that is more than the limit of " + MOST_RUNS + " runs; lower --replicates or --confirm");
        }
        List<double[]> points = Collections.nCopies(request.replicates(), design).stream()
                .flatMap(List::stream)
                .toList();
        Trials trials = new Trials(request, folder, options, warnings);
        // The defaults may not go with the fixed values, and that should show before the first run.
        Setups.parameters(optimizer, request.fixed());
        // Likewise an instance that is too large to evaluate.
        open.ask(() -> open.problem().evaluator(open.ranking().wanted()));
        List<RunRecord> runs = trials.run(points.stream()
                .map(point -> parameters(request, factors, point))
                .toList());
        if (runs.stream().noneMatch(RunRecord::hasDesign)) {
            return Optional.empty();
        }
        Response response = Response.of(open, runs);
        double[] responses = response.completed(response.observed(runs));
        Surface surface = QuadraticFit.of(factors, points, responses);
        double[] optimum = SurfaceOptimum.of(surface, response.maximizes());
        Map<String, String> recommended = parameters(request, factors, optimum);
        // One batch, since a runner may take long to start.
        List<Map<String, String>> rivals = new ArrayList<>(Collections.nCopies(request.confirmations(), recommended));
        rivals.addAll(Collections.nCopies(request.confirmations(), request.fixed()));
        List<RunRecord> fresh = trials.run(rivals);
        if (fresh.isEmpty()) {
            return Optional.empty();
        }
        List<RunRecord> tuned = fresh.subList(0, request.confirmations());
        List<RunRecord> untuned = fresh.subList(request.confirmations(), fresh.size());
        RankTests.Finding finding = RankTests.mannWhitney(scores(tuned), scores(untuned));
        Tuning.Confirmation confirmation = new Tuning.Confirmation(
                sample(tuned, response), sample(untuned, response), finding.p(), finding.effect());
        List<Tuning.Trial> table = IntStream.range(0, runs.size())
                .mapToObj(run -> new Tuning.Trial(
                        boxed(points.get(run)),
                        runs.get(run).seed(),
                        responses[run],
                        runs.get(run).hasDesign()))
                .toList();
        return Optional.of(new Tuning(
                open.instance().name(),
                open.model().id(),
                optimizer.id(),
                request.budget().toString(),
                response.metric(),
                response.maximizes(),
                table,
                surface,
                surface.p().orElse(1.0) < Summary.SIGNIFICANCE,
                boxed(optimum),
                surface.predict(optimum),
                recommended,
                confirmation,
                Verdict.of(table, surface, confirmation)));
    }

    /** Hands out the seeds. */
    private final class Trials {
        private final Request request;
        private final StudyFolder folder;
        private final RunOptions options;
        private final WarningLog warnings;
        private final Setups.Enrolled instance;
        private long nextSeed;

        Trials(Request request, StudyFolder folder, RunOptions options, WarningLog warnings) {
            this.warnings = warnings;
            this.request = request;
            this.folder = folder;
            this.options = options;
            this.instance = setups.enrol(
                    request.open().instance().name(), request.open().instance());
            this.nextSeed = request.firstSeed();
        }

        /** One run for each setting; none if the user interrupts. A fit with holes would mislead, so a fault ends all. */
        List<RunRecord> run(List<Map<String, String>> settings) {
            List<Setup.Task> tasks = new ArrayList<>();
            for (Map<String, String> setting : settings) {
                String label = request.optimizer() + " " + setting;
                tasks.add(setups.of(instance, label, request.optimizer(), setting, request.budget())
                        .withSeed(nextSeed++));
            }
            scheduler.complete(tasks, setups, folder, options, warnings);
            if (options.isCancelled()) {
                return List.of();
            }
            List<RunRecord> runs = new ArrayList<>();
            for (Setup.Task task : tasks) {
                RunRecord run = folder.find(task.setup().key(), task.seed()).orElseThrow();
                if (run.fault().isPresent()) {
                    throw new PluginException(
                            "the run of " + run.label() + " with seed " + run.seed() + " failed: "
                                    + run.fault().get(),
                            null);
                }
                runs.add(run);
            }
            return runs;
        }
    }

    private static Map<String, String> parameters(Request request, List<Factor> factors, double[] values) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (int index = 0; index < values.length; index++) {
            parameters.put(factors.get(index).name(), factors.get(index).text(values[index]));
        }
        parameters.putAll(request.fixed());
        return parameters;
    }

    private static Tuning.Sample sample(List<RunRecord> runs, Response response) {
        int feasible = (int) runs.stream().filter(RunRecord::hasDesign).count();
        return new Tuning.Sample(runs.get(0).seed(), runs.size(), feasible, response.spread(response.observed(runs)));
    }

    private static double[] scores(List<RunRecord> runs) {
        return runs.stream().mapToDouble(RunRecord::score).toArray();
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
