package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Source;

/** An instance whose fields are bound and whose model has not yet opened it. Immutable. */
public final class LoadedInstance {
    /** Where an instance came from, down to the place of each value and of each metric that its goal names. */
    record Origin(String source, List<Path> files, Node root, Places places, Map<String, String> metricPlaces) {}

    private final Origin origin;
    private final String name;
    private final Optional<String> description;
    private final Model<?, ?> model;
    private final Record fields;
    private final Goal goal;

    LoadedInstance(
            Origin origin, String name, Optional<String> description, Model<?, ?> model, Record fields, Goal goal) {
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
        Origin origin = new Origin(source, List.of(), root, new Places(), Map.of());
        return origin.places().call(root, "", () -> {
            RecordCheck.check(fields, Trail.ROOT);
            return new LoadedInstance(origin, model.id(), Optional.empty(), model, fields, goal);
        });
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
        return new LoadedInstance(origin, name, description, model, fields, other);
    }

    /** Has the model open the instance, and checks that the goal names only metrics that it has. */
    public Problem<?, ?> open() {
        Problem<?, ?> problem = origin.places().call(origin.root(), "", () -> open(model));
        List<String> known = new ArrayList<>();
        for (Metric metric : problem.metrics()) {
            known.add(metric.name());
        }
        checkMetric(goal.objective(), known);
        for (Limit limit : goal.limits()) {
            checkMetric(limit.metric(), known);
        }
        return problem;
    }

    private <I extends Record> Problem<?, ?> open(Model<I, ?> typed) {
        return typed.open(typed.instanceType().cast(fields), goal);
    }

    private void checkMetric(String metric, List<String> known) {
        if (!known.contains(metric)) {
            throw new BadInputException(origin.metricPlaces().getOrDefault(metric, source() + ": goal")
                    + ": unknown metric " + Node.quote(metric) + "; " + Spelling.advice(metric, known));
        }
    }
}
