package org.relopt.internal.solving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.TooLargeException;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.engine.CheckedEvaluator;
import org.relopt.internal.input.DesignReader;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.WeightedSum;
import org.relopt.internal.output.Json;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.results.EvaluatedDesign;
import org.relopt.internal.results.Subject;
import org.relopt.solve.Design;

/** An instance with its problem and its ranking. Calls into the model are guarded here. */
public record OpenInstance<G>(LoadedInstance instance, Problem<G, ?> problem, Ranking ranking) {
    public static OpenInstance<?> of(LoadedInstance instance) {
        try {
            return Blame.<OpenInstance<?>>guard(instance.model(), () -> of(instance, instance.open()));
        } catch (TooLargeException limit) {
            throw new BadInputException(instance.source() + ": " + limit.getMessage(), limit);
        }
    }

    private static <G> OpenInstance<G> of(LoadedInstance instance, Problem<G, ?> problem) {
        Goal goal = instance.goal();
        Optional<WeightedSum> sum = instance.sum(problem.metrics());
        if (sum.isPresent()) {
            Problem<G, ?> weighted = new WeightedProblem<>(problem, sum.get(), goal);
            Goal summed = goal.withObjective(WeightedSum.METRIC, goal.maximizes());
            return new OpenInstance<>(instance, weighted, new Ranking(weighted.metrics(), summed));
        }
        if (!instance.hasObjective()) {
            Metric first = problem.metrics().stream()
                    .filter(metric -> metric.kind() == Metric.Kind.SUCCESS)
                    .findFirst()
                    .orElse(problem.metrics().get(0));
            goal = goal.withObjective(first.name(), first.higherIsBetter());
        }
        return new OpenInstance<>(instance, problem, new Ranking(problem.metrics(), goal));
    }

    public Model<?, ?> model() {
        return instance.model();
    }

    /**
     * The goal that designs are ranked by. Its objective is always a metric of the problem: the weighted sum's, or the
     * probability of success where the user named none. The instance has the goal as the user stated it.
     */
    public Goal goal() {
        return ranking.goal();
    }

    /** The objective, if it is a weighted sum. */
    public Optional<WeightedSum> sum() {
        return problem instanceof WeightedProblem<G, ?> weighted ? Optional.of(weighted.sum()) : Optional.empty();
    }

    /** The metrics that a search computes: those of the ranking, and of the terms of a sum. */
    public Set<Metric> searched() {
        Set<Metric> searched = new LinkedHashSet<>(ranking.wanted());
        sum().ifPresent(sum -> sum.terms()
                .forEach(term ->
                        searched.addAll(new Ranking(problem.metrics(), Goal.minimize(term.metric())).wanted())));
        return searched;
    }

    /** What answers about this instance carry of it. */
    public Subject subject() {
        return new Subject(instance, problem.metrics(), goal().objective(), sum(), ask(problem::assumptions));
    }

    /** What is doubtful in the files, then in the goal, then in the model's eyes. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(instance.warnings());
        warnings.addAll(GoalWarnings.of(goal(), sum(), problem.metrics()));
        ask(problem::warnings).forEach(warning -> warnings.add(instance.locate(warning)));
        return List.copyOf(warnings);
    }

    /** What the model has to say of a design that is about to be shown, unless that is too large to work out. */
    public List<String> warningsOf(G genome) {
        if (problem instanceof WeightedProblem<G, ?> weighted) {
            // A model that took the goal for least cost would point to savings that the sum counts as losses.
            Goal foremost = new Terms(weighted, goal()).goal(0, new double[0]);
            List<? extends Record> rows = ask(() -> problem.rows(genome));
            return of(instance.withGoal(foremost)).warningsOfRows(rows);
        }
        try {
            return Blame.guard(model(), () -> problem.warnings(genome)).stream()
                    .map(instance::locate)
                    .toList();
        } catch (TooLargeException limit) {
            return List.of();
        }
    }

    /** The same for a design that a search found. A model that cannot read its own rows back has nothing to add. */
    public List<String> warnings(Design found) {
        return warningsOfRows(found.rows());
    }

    private List<String> warningsOfRows(List<? extends Record> rows) {
        G genome;
        try {
            genome = genome(rows);
        } catch (BadInputException | PluginException unreadable) {
            return List.of();
        }
        return warningsOf(genome);
    }

    /** Calls the model, blaming it for a fault and refusing the instance if it is too large. */
    public <T> T ask(Supplier<T> call) {
        try {
            return Blame.guard(model(), call);
        } catch (TooLargeException limit) {
            throw refusal(limit);
        }
    }

    public BadInputException refusal(TooLargeException limit) {
        String offer = problem.simulator().isPresent() ? " (`relopt simulate` can still estimate a given design)" : "";
        return new BadInputException(instance.source() + ": " + limit.getMessage() + offer, limit);
    }

    public G readDesign(Path file, Consumer<String> warnings) {
        return ask(() -> new DesignReader(warnings).read(file, model(), problem));
    }

    /** The model's rows for plain maps, which are held to the same rules as a file's. */
    public List<? extends Record> rows(List<? extends Map<String, ?>> table) {
        DesignReader reader = new DesignReader(warning -> {});
        return ask(() -> problem.rows(reader.parse("the rows", Json.compact(table), model(), problem)));
    }

    public G genome(List<? extends Record> rows) {
        return ask(() -> new DesignReader(warning -> {}).genome(rows, model(), problem));
    }

    /** Every metric of a design, from a new evaluator. */
    public Design evaluate(G genome) {
        return ask(() -> evaluate(List.of(genome), new LinkedHashSet<>(problem.metrics()))
                .get(0));
    }

    /** Some metrics of several designs, from a new evaluator. They include all that the ranking reads. */
    public List<Design> evaluate(List<G> genomes, Set<Metric> wanted) {
        return Blame.guard(model(), () -> {
            CheckedEvaluator<G> evaluator = CheckedEvaluator.oneOff(model(), problem, wanted);
            double[] values = new double[problem.metrics().size()];
            return genomes.stream()
                    .map(genome -> {
                        evaluator.evaluate(genome, values);
                        return design(genome, values, wanted);
                    })
                    .toList();
        });
    }

    Design design(G genome, double[] values, Set<Metric> known) {
        Map<String, Double> metrics = new LinkedHashMap<>();
        List<Metric> all = problem.metrics();
        for (int index = 0; index < values.length; index++) {
            if (known.contains(all.get(index))) {
                metrics.put(all.get(index).name(), values[index]);
            }
        }
        return new EvaluatedDesign(ask(() -> problem.rows(genome)), metrics, ranking.violation(values) == 0);
    }

    /** A design's metrics as the array that rankings read. */
    public double[] values(Design design) {
        return Subject.values(design, problem.metrics());
    }
}
