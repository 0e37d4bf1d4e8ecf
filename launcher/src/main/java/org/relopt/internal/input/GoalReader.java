package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Source;

/** Reads a file's goal, applies the command line to it, and remembers where each metric was named. */
final class GoalReader {
    private static final String GOAL = "goal";
    private static final int MOST_LIMITS = 1000;

    private final Map<String, String> places = new HashMap<>();
    private final LimitAmounts amounts = new LimitAmounts();

    /** The limits as they were written. */
    LimitAmounts amounts() {
        return amounts;
    }

    /** Where each metric of the goal was named. */
    Map<String, String> places() {
        return places;
    }

    /** Every metric that the file or the command line names, even one that the latter replaces. */
    static List<String> metricNames(Node.Mapping file, Goal goal) {
        List<String> names = metricNames(goal);
        if (file.get(GOAL) instanceof Node.Mapping written) {
            Header.text(written, "minimize").map(WeightedSum::namesIn).ifPresent(names::addAll);
            Header.text(written, "maximize").map(WeightedSum::namesIn).ifPresent(names::addAll);
        }
        return names;
    }

    static List<String> metricNames(Goal goal) {
        List<String> names = new ArrayList<>(WeightedSum.namesIn(goal.objective()));
        goal.limits().forEach(limit -> names.add(limit.metric()));
        return names;
    }

    Goal read(Node.Mapping file, Overrides overrides) {
        Node written = file.get(GOAL);
        Node node =
                written == null ? new Node.Mapping(file, List.of(), List.of()) : withPlainBounds(written, List.of());
        GoalFields fields = new Binder().record(node, GoalFields.class, Trail.ROOT.key(GOAL));
        Goal goal = objective(fields, (Node.Mapping) node, overrides);
        if (((Node.Mapping) node).get("subjectTo") instanceof Node.Mapping limits) {
            int index = 0;
            for (Map.Entry<String, GoalFields.Bounds> limit : fields.subjectTo().entrySet()) {
                goal = limited(
                        goal, limit.getKey(), limit.getValue(), limits.values().get(index++));
            }
        }
        for (String limit : overrides.limits()) {
            goal = limited(goal, LimitWords.withSigns(limit));
        }
        return goal;
    }

    /** The goal's tree with a plain number for each bound, whose path is subjectTo, a metric, and min or max. */
    private Node withPlainBounds(Node node, List<String> path) {
        if (node instanceof Node.Mapping mapping && path.size() < 3) {
            List<Node> values = new ArrayList<>();
            for (String key : mapping.keys()) {
                List<String> inner = new ArrayList<>(path);
                inner.add(key);
                values.add(withPlainBounds(mapping.values().get(values.size()), inner));
            }
            return new Node.Mapping(mapping, mapping.keys(), values);
        }
        if (!(node instanceof Node.Scalar bound
                && path.size() == 3
                && List.of("min", "max").contains(path.get(2)))) {
            return node;
        }
        try {
            double number =
                    amounts.read(Scalars.canonical(path.get(1)), path.get(2).equals("max"), bound);
            return bound.withText(Double.toString(number));
        } catch (InputException e) {
            throw node.refusal(GOAL + "." + String.join(".", path), Places.message(e));
        }
    }

    private Goal objective(GoalFields fields, Node.Mapping node, Overrides overrides) {
        if (overrides.minimize().isPresent() && overrides.maximize().isPresent()) {
            throw new BadInputException("--minimize and --maximize exclude each other; use --limit for one of the two");
        }
        boolean overridden =
                overrides.minimize().isPresent() || overrides.maximize().isPresent();
        Optional<String> least = overridden ? overrides.minimize() : fields.minimize();
        Optional<String> greatest = overridden ? overrides.maximize() : fields.maximize();
        if (least.isEmpty() && greatest.isEmpty()) {
            places.put(Goal.none().objective(), node.place() + ": " + GOAL);
            return Goal.none();
        }
        Goal goal = least.isPresent() ? Goal.minimize(least.get()) : Goal.maximize(greatest.get());
        String key = goal.maximizes() ? "maximize" : "minimize";
        Node named = node.get(key);
        places.put(goal.objective(), overridden || named == null ? "--" + key : named.place() + ": goal." + key);
        return goal;
    }

    private Goal limited(Goal goal, String metric, GoalFields.Bounds bounds, Node node) {
        String path = "goal.subjectTo." + metric;
        if (goal.limits().size() == MOST_LIMITS) {
            throw node.refusal(path, "more than the limit of " + MOST_LIMITS + " limits in a goal");
        }
        if (bounds.min().isEmpty() && bounds.max().isEmpty()) {
            throw node.refusal(path, "sets no limit; give min, max or both");
        }
        places.putIfAbsent(metric, node.place() + ": goal.subjectTo");
        return goal.atLeast(metric, bounds.min().orElse(Double.NEGATIVE_INFINITY))
                .atMost(metric, bounds.max().orElse(Double.POSITIVE_INFINITY));
    }

    private Goal limited(Goal goal, String limit) {
        String place = "--limit " + Node.quote(limit);
        int at = Math.max(limit.lastIndexOf("<="), limit.lastIndexOf(">="));
        String metric = limit.substring(0, Math.max(at, 0)).strip();
        if (metric.isEmpty()) {
            throw new BadInputException(
                    place + ": write a limit with <= or >= and in quotes, as 'cost<=15' or 'availability>=0.99',"
                            + " or as cost.max=15");
        }
        places.putIfAbsent(metric, place);
        try {
            double bound = amounts.read(
                    metric,
                    limit.charAt(at) == '<',
                    new Node.Scalar(
                            Source.option(place), 0, 0, limit.substring(at + 2).strip(), true));
            return limit.charAt(at) == '<' ? goal.atMost(metric, bound) : goal.atLeast(metric, bound);
        } catch (InputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
    }
}
