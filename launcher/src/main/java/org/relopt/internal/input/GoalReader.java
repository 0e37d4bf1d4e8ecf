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
import org.relopt.internal.input.tree.Numbers;

/** Reads a file's goal, applies the command line to it, and remembers where each metric was named. */
final class GoalReader {
    private static final String GOAL = "goal";
    private static final int MOST_LIMITS = 1000;

    private final Map<String, String> places = new HashMap<>();

    /** Where each metric of the goal was named. */
    Map<String, String> places() {
        return places;
    }

    /** Every metric that the file or the command line names, even one that the latter replaces. */
    static List<String> metricNames(Node.Mapping file, Goal goal) {
        List<String> names = new ArrayList<>(WeightedSum.namesIn(goal.objective()));
        goal.limits().forEach(limit -> names.add(limit.metric()));
        if (file.get(GOAL) instanceof Node.Mapping written) {
            Header.text(written, "minimize").map(WeightedSum::namesIn).ifPresent(names::addAll);
            Header.text(written, "maximize").map(WeightedSum::namesIn).ifPresent(names::addAll);
        }
        return names;
    }

    Goal read(Node.Mapping file, Overrides overrides) {
        Node written = file.get(GOAL);
        Node node = written == null ? new Node.Mapping(file, List.of(), List.of()) : written;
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
            double bound = Numbers.parse(limit.substring(at + 2));
            return limit.charAt(at) == '<' ? goal.atMost(metric, bound) : goal.atLeast(metric, bound);
        } catch (InputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
    }
}
