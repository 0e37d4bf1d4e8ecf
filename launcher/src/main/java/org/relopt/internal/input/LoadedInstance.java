package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Warning;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Source;

/** An instance whose fields are bound and whose model has not yet opened it. Immutable. */
public final class LoadedInstance {
    /** Where an instance came from, down to the place of each value and of each metric that its goal names. */
    record Origin(
            String source,
            List<Path> files,
            Node root,
            Places places,
            Map<String, String> metricPlaces,
            Units units,
            Function<Variation, Record> binding) {}

    private final Origin origin;
    private final String name;
    private final Optional<String> description;
    private final Model<?, ?> model;
    private final Record fields;
    private final Goal goal;
    private final List<String> warnings;

    LoadedInstance(
            Origin origin, String name, Optional<String> description, Model<?, ?> model, Record fields, Goal goal) {
        this(origin, name, description, model, fields, goal, List.of());
    }

    private LoadedInstance(
            Origin origin,
            String name,
            Optional<String> description,
            Model<?, ?> model,
            Record fields,
            Goal goal,
            List<String> warnings) {
        this.warnings = warnings;
        this.origin = origin;
        this.name = name;
        this.description = description;
        this.model = model;
        this.fields = fields;
        this.goal = goal;
    }

    /** An instance that was built in code, held to the same rules as a file. */
    public static <I extends Record> LoadedInstance of(Model<I, ?> model, I fields, Goal goal) {
        String source = model.id() + " instance";
        Node root = new Node.Scalar(Source.option(source), 0, 0, "", true);
        Origin origin = new Origin(
                source,
                List.of(),
                root,
                new Places(),
                Map.of(),
                Units.NONE,
                variation -> rebound(fields, root, variation));
        return origin.places().call(root, "", () -> {
            RecordCheck.check(fields, Trail.ROOT);
            LoadedInstance built = new LoadedInstance(origin, model.id(), Optional.empty(), model, fields, goal);
            return built.withWarnings(InstanceDoubts.of(fields, GoalReader.metricNames(goal)).stream()
                    .map(built::locate)
                    .toList());
        });
    }

    private static Record rebound(Record fields, Node place, Variation variation) {
        Node tree = Imports.node(place.place(), Records.toBriefTree(fields));
        return new Binder(null, new Conversions(), null, variation).record(tree, fields.getClass(), Trail.ROOT);
    }

    /** The units that the file gives its numbers. */
    public Units units() {
        return origin.units();
    }

    /** The instance with other numbers, from its tables read anew. A number out of range is refused as in a file. */
    public LoadedInstance varied(Variation variation) {
        return new LoadedInstance(
                origin, name, description, model, origin.binding().apply(variation), goal, warnings);
    }

    /** The file, as the user named it. */
    public String source() {
        return origin.source();
    }

    /** Its own name, or else its file's without the extension. */
    public String name() {
        return name;
    }

    public Optional<String> description() {
        return description;
    }

    public Model<?, ?> model() {
        return model;
    }

    public Record fields() {
        return fields;
    }

    public Goal goal() {
        return goal;
    }

    /** The instance file and every table that it names. */
    public List<Path> files() {
        return origin.files();
    }

    public LoadedInstance withGoal(Goal other) {
        return new LoadedInstance(origin, name, description, model, fields, other, warnings);
    }

    /** What was doubtful as its files were read. */
    public List<String> warnings() {
        return warnings;
    }

    public LoadedInstance withWarnings(List<String> raised) {
        return new LoadedInstance(origin, name, description, model, fields, goal, List.copyOf(raised));
    }

    /** Whether the goal has an objective. Without one, designs can be evaluated but not searched for. */
    public boolean hasObjective() {
        return !goal.objective().isEmpty();
    }

    /** Refuses an instance that gives a search nothing to look for. */
    public void requireObjective() {
        if (!hasObjective()) {
            throw new BadInputException(placeOf(goal.objective())
                    + ": has no objective; write one such as goal: {minimize: cost}, or use --minimize or --maximize."
                    + " `relopt evaluate` needs none");
        }
    }

    /**
     * Has the model open the instance, and checks that the goal names only metrics that it has. For a weighted sum the
     * model is given the first term alone, so what it prunes by that goal does not hold for the sum.
     */
    public Problem<?, ?> open() {
        String objective = goal.objective();
        boolean composite = WeightedSum.isWrittenIn(objective);
        Problem<?, ?> problem = open(
                composite
                        ? WeightedSum.parseIfSound(objective)
                                .map(sum -> sum.firstTermOf(goal))
                                .orElse(goal.withObjective(Goal.none().objective(), false))
                        : goal);
        List<String> known = problem.metrics().stream().map(Metric::name).toList();
        for (Limit limit : goal.limits()) {
            checkMetric(limit.metric(), limit.metric(), known);
        }
        if (composite) {
            return sum(problem.metrics()).isPresent() ? problem : open(goal);
        }
        if (hasObjective()) {
            checkMetric(objective, objective, known);
        }
        return problem;
    }

    /** The objective as a weighted sum of these metrics, unless it is the name of one. */
    public Optional<WeightedSum> sum(List<Metric> metrics) {
        String objective = goal.objective();
        List<String> known = metrics.stream().map(Metric::name).toList();
        if (known.contains(objective) || !WeightedSum.isWrittenIn(objective)) {
            return Optional.empty();
        }
        try {
            if (known.contains(WeightedSum.METRIC)) {
                throw new InputException(
                        "", "a sum is reported as '" + WeightedSum.METRIC + "', so rename the metric of that name");
            }
            WeightedSum sum = WeightedSum.parse(objective);
            sum.terms().forEach(term -> checkMetric(term.metric(), objective, known));
            return Optional.of(sum);
        } catch (InputException fault) {
            throw new BadInputException(
                    placeOf(objective) + ": " + Node.quote(objective) + ": " + fault.getMessage(), fault);
        }
    }

    /** A model's warning, with the place of the field that it doubts. */
    public String locate(Warning warning) {
        return origin.places().locate(origin.root(), "", warning.path()) + warning.message();
    }

    private Problem<?, ?> open(Goal asked) {
        return origin.places().call(origin.root(), "", () -> open(model, asked));
    }

    private <I extends Record> Problem<?, ?> open(Model<I, ?> typed, Goal asked) {
        return typed.open(typed.instanceType().cast(fields), asked);
    }

    private String placeOf(String named) {
        return origin.metricPlaces().getOrDefault(named, source() + ": goal");
    }

    /** {@code named} is the objective or the limited metric in which the name stands. */
    private void checkMetric(String metric, String named, List<String> known) {
        if (!known.contains(metric)) {
            boolean formula = named.equals(goal.objective())
                    && metric.matches("(?s)[\\d.].*|.*[-()/].*")
                    && known.stream().anyMatch(metric::contains);
            throw new BadInputException(placeOf(named) + ": unknown metric " + Node.quote(metric) + "; "
                    + (formula
                            ? "write a sum without brackets, with * after each weight and spaces around a minus, as in"
                                    + " cost + 12000*downtime"
                            : Spelling.advice(metric, known)));
        }
    }
}
