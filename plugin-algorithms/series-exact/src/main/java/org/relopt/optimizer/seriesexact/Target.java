package org.relopt.optimizer.seriesexact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Series;

/** A goal in the terms of this search: a cap on each resource that counts and on the hazard, and one to minimize. */
final class Target {
    /** How far a series may be from its evaluator. Caps are wider by this, and the evaluator has the last word. */
    static final double ROUNDING = 1e-13;

    /** The metric of each resource that counts. */
    final int[] resources;
    /** The place of the hazard in a vector of caps. */
    final int hazard;
    /** The place of the first goal's objective. */
    final int objective;
    /** Whether any objective or limit concerns the hazard. */
    final boolean needsHazard;

    private final double[] caps;
    private final List<Metric> metrics;
    private final Map<String, Double> multiples;

    /**
     * Reads goals that have no {@link #refusal} and share their limits.
     *
     * @param goals one, or the two of a front. A resource among their objectives gets the place 0.
     */
    Target(Problem<?, ?> problem, List<Goal> goals) {
        metrics = problem.metrics();
        multiples = problem.series().orElseThrow().failureMultiples();
        List<String> counted = new ArrayList<>();
        for (Goal goal : goals) {
            if (minimizesResource(problem, goal)) {
                counted.add(goal.objective());
            }
        }
        boolean hazardIsObjective = counted.size() < goals.size();
        Goal first = goals.get(0);
        double hazardCap = Double.POSITIVE_INFINITY;
        for (Limit limit : first.limits()) {
            Metric metric = metric(metrics, limit.metric());
            if (metric.kind() != Metric.Kind.RESOURCE) {
                hazardCap = Math.min(hazardCap, hazardCap(metric, limit));
            } else if (limit.max() < Double.POSITIVE_INFINITY && !counted.contains(limit.metric())) {
                counted.add(limit.metric());
            }
        }
        hazard = counted.size();
        resources = new int[hazard];
        caps = new double[hazard + 1];
        for (int place = 0; place < hazard; place++) {
            resources[place] = metrics.indexOf(metric(metrics, counted.get(place)));
            Optional<Limit> limit = first.limit(counted.get(place));
            caps[place] = limit.isPresent() ? limit.get().highest() * (1 + ROUNDING) : Double.POSITIVE_INFINITY;
        }
        caps[hazard] = hazardCap;
        objective = minimizesResource(problem, first) ? 0 : hazard;
        needsHazard = hazardIsObjective || hazardCap < Double.POSITIVE_INFINITY;
    }

    private double hazardCap(Metric metric, Limit limit) {
        if (metric.kind() == Metric.Kind.SUCCESS) {
            return limit.min() > 0 ? ROUNDING - Math.log(limit.lowest()) : Double.POSITIVE_INFINITY;
        }
        double failure = limit.highest() / multiples.getOrDefault(metric.name(), 1.0);
        if (Math.abs(failure - 1) <= 2 * ROUNDING) {
            // Within rounding of 1 the limit rules nothing out here, yet the evaluator may still tell designs apart.
            return Double.MAX_VALUE;
        }
        return failure < 1 ? -Math.log1p(-failure * (1 + ROUNDING)) : Double.POSITIVE_INFINITY;
    }

    private static Metric metric(List<Metric> metrics, String name) {
        for (Metric metric : metrics) {
            if (metric.name().equals(name)) {
                return metric;
            }
        }
        throw new IllegalArgumentException("There is no metric '" + name + "' among " + metrics);
    }

    static boolean minimizesResource(Problem<?, ?> problem, Goal goal) {
        return metric(problem.metrics(), goal.objective()).kind() == Metric.Kind.RESOURCE;
    }

    /** Why a goal cannot be taken. */
    static Optional<String> refusal(Problem<?, ?> problem, Goal goal) {
        Optional<? extends Series<?>> series = problem.series();
        if (series.isEmpty()) {
            return Optional.of("it needs a system that is a series of stages");
        }
        List<String> named = new ArrayList<>(List.of(goal.objective()));
        for (Limit limit : goal.limits()) {
            named.add(limit.metric());
        }
        for (String name : named) {
            Metric metric = metric(problem.metrics(), name);
            boolean summed =
                    metric.kind() == Metric.Kind.RESOURCE || metric.complement().isPresent();
            if (!summed && !series.get().failureMultiples().containsKey(name)) {
                return Optional.of("it takes resources and the probability of success or failure, not " + name);
            }
            boolean wantsMore = metric.kind() == Metric.Kind.SUCCESS;
            if (name.equals(goal.objective()) && goal.maximizes() != wantsMore) {
                return Optional.of("it cannot " + (wantsMore ? "minimize " : "maximize ") + name);
            }
            Optional<Limit> limit = goal.limit(name);
            if (limit.isPresent()
                    && (wantsMore ? limit.get().max() < 1 : limit.get().min() > 0)) {
                return Optional.of("it cannot take " + (wantsMore ? "an upper" : "a lower") + " limit on " + name);
            }
        }
        return Optional.empty();
    }

    /** A copy of the caps that the goal's limits set. */
    double[] caps() {
        return caps.clone();
    }

    /** The cap that admits what is better than a value by more than rounding. */
    double below(int place, double value) {
        return Math.nextDown(value - ROUNDING * (place == hazard ? Math.min(1, value) : value));
    }

    /** The objective of a design that a ranking by the first goal has evaluated. */
    double objectiveOf(Ranking ranking, double[] values) {
        String name = ranking.goal().objective();
        Metric metric = metric(metrics, name);
        double value = values[ranking.indexOf(name)];
        if (objective != hazard) {
            return value;
        }
        if (metric.complement().isEmpty()) {
            double failure = Math.min(1, value / multiples.getOrDefault(name, 1.0));
            return Levels.hazard(1 - failure, failure);
        }
        double rest = values[ranking.indexOf(metric.complement().get())];
        return metric.kind() == Metric.Kind.SUCCESS ? Levels.hazard(value, rest) : Levels.hazard(rest, value);
    }

    /** Values of the metrics in which the objective is the given one. */
    double[] valuesAt(double value) {
        double[] values = new double[metrics.size()];
        if (objective != hazard) {
            Arrays.fill(values, value);
            return values;
        }
        for (int index = 0; index < values.length; index++) {
            Metric metric = metrics.get(index);
            values[index] = metric.kind() == Metric.Kind.SUCCESS
                    ? Math.exp(-value)
                    : -Math.expm1(-value) * multiples.getOrDefault(metric.name(), 1.0);
        }
        return values;
    }
}
