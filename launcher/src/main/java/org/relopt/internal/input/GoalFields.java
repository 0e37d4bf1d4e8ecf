package org.relopt.internal.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Limit;

/** A goal as a file states it. */
public record GoalFields(
        @Doc("The metric to make least, or a weighted sum such as cost + 12000*downtime")
        Optional<String> minimize,

        @Doc("The metric to make greatest, or a weighted sum")
        Optional<String> maximize,

        @Doc("Limits, by metric") @Default Map<String, Bounds> subjectTo) {

    public GoalFields {
        if (minimize.isPresent() && maximize.isPresent()) {
            throw new InputException("", "has both minimize and maximize; keep one, and limit the other in subjectTo");
        }
    }

    /** The ends of one limit. */
    public record Bounds(
            @Doc("The least value allowed") Optional<Double> min,
            @Doc("The greatest value allowed") Optional<Double> max) {}

    static GoalFields of(Goal goal) {
        Map<String, Bounds> limits = new LinkedHashMap<>();
        for (Limit limit : goal.limits()) {
            Bounds bounds = new Bounds(finite(limit.min()), finite(limit.max()));
            if (bounds.min().isPresent() || bounds.max().isPresent()) {
                limits.put(limit.metric(), bounds);
            }
        }
        Optional<String> objective = Optional.of(goal.objective()).filter(name -> !name.isEmpty());
        return goal.maximizes()
                ? new GoalFields(Optional.empty(), objective, limits)
                : new GoalFields(objective, Optional.empty(), limits);
    }

    private static Optional<Double> finite(double bound) {
        return Double.isFinite(bound) ? Optional.of(bound) : Optional.empty();
    }
}
