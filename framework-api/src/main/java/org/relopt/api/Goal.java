package org.relopt.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks for: one metric to minimize or maximize, and limits on any. Immutable.
 *
 * <pre>{@code Goal.minimize("cost").atLeast("availability", 0.99).atMost("weight", 200)}</pre>
 *
 * <p>A program may ask for a weighted sum, as in {@code Goal.minimize("cost + 12000*downtime")}. Plugins never see one:
 * the host turns it into goals with one metric each.
 */
public final class Goal {
    private final String objective;
    private final boolean maximizes;
    private final List<Limit> limits;

    private Goal(String objective, boolean maximizes, List<Limit> limits) {
        this.objective = objective;
        this.maximizes = maximizes;
        this.limits = List.copyOf(limits);
    }

    /** The least value of a metric, with no limits. */
    public static Goal minimize(String metric) {
        return new Goal(metric, false, List.of());
    }

    /** The greatest value of a metric, with no limits. */
    public static Goal maximize(String metric) {
        return new Goal(metric, true, List.of());
    }

    /**
     * For an instance that is only evaluated, explained or simulated. Its objective is the empty name, which no metric
     * has, and it has no limits until some are added.
     *
     * @since 1.1
     */
    public static Goal none() {
        return minimize("");
    }

    /** This goal with the lower end of a metric's limit set or replaced. */
    public Goal atLeast(String metric, double min) {
        return with(new Limit(metric, min, limit(metric).map(Limit::max).orElse(Double.POSITIVE_INFINITY)));
    }

    /** This goal with the upper end of a metric's limit set or replaced. */
    public Goal atMost(String metric, double max) {
        return with(new Limit(metric, limit(metric).map(Limit::min).orElse(Double.NEGATIVE_INFINITY), max));
    }

    /** This goal with a metric's whole limit set or replaced. */
    public Goal with(Limit limit) {
        List<Limit> changed = new ArrayList<>(limits);
        limit(limit.metric())
                .ifPresentOrElse(old -> changed.set(changed.indexOf(old), limit), () -> changed.add(limit));
        return new Goal(objective, maximizes, changed);
    }

    /** This goal with no limit on a metric. */
    public Goal without(String metric) {
        return new Goal(
                objective,
                maximizes,
                limits.stream().filter(limit -> !limit.metric().equals(metric)).toList());
    }

    /** The same limits with another objective. */
    public Goal withObjective(String metric, boolean maximize) {
        return new Goal(metric, maximize, limits);
    }

    /** The name of the metric to minimize or maximize. */
    public String objective() {
        return objective;
    }

    /** Whether more of the objective is better. */
    public boolean maximizes() {
        return maximizes;
    }

    /** The limits, at most one for each metric. */
    public List<Limit> limits() {
        return limits;
    }

    /** The limit on a metric. */
    public Optional<Limit> limit(String metric) {
        return limits.stream().filter(limit -> limit.metric().equals(metric)).findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Goal goal
                && objective.equals(goal.objective)
                && maximizes == goal.maximizes
                && limits.equals(goal.limits);
    }

    @Override
    public int hashCode() {
        return List.of(objective, maximizes, limits).hashCode();
    }

    @Override
    public String toString() {
        return (maximizes ? "maximize " : "minimize ")
                + objective
                + limits.stream()
                        .map(limit -> ", " + limit.metric() + " in [" + limit.min() + ", " + limit.max() + "]")
                        .collect(Collectors.joining());
    }
}
