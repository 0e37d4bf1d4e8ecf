package org.relopt.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A goal applied to a problem's metrics. It reduces a design's values to two numbers, of which lower is better: the
 * {@linkplain #violation violation} of the limits, which counts first, and the objective's {@linkplain #score score}.
 * Immutable.
 */
public final class Ranking {
    private final Goal goal;
    private final List<Metric> metrics;
    private final Set<Metric> wanted = new LinkedHashSet<>();
    private final Scale objective;
    private final End[] ends;

    /** One finite end of a limit, on a scale where lower is better. */
    private record End(Scale scale, double signedEdge, double score, double perUnit) {
        static End of(Scale scale, double limit, double edge) {
            double score = scale.score(limit, 1 - limit);
            return new End(scale, scale.sign * edge, score, 1 / Math.max(Math.abs(score), score == 0 ? 1 : 1e-100));
        }
    }

    /** Turns one metric into a score. {@code complement} is -1 where the metric has none. */
    private record Scale(int metric, int complement, double sign) {
        double score(double[] values) {
            return complement < 0 ? sign * values[metric] : score(values[metric], values[complement]);
        }

        double score(double value, double rest) {
            if (complement < 0) {
                return sign * value;
            }
            double bad = sign > 0 ? value : rest;
            double good = sign > 0 ? rest : value;
            return bad <= 0.5 ? bad : 0.5 - 0.5 * Math.log(2 * Math.max(good, Double.MIN_VALUE));
        }

        double value(double score) {
            if (complement < 0) {
                return sign * score;
            }
            double good = score <= 0.5 ? 1 - score : 0.5 * Math.exp(1 - 2 * score);
            double bad = score <= 0.5 ? score : 1 - good;
            return Math.max(0, Math.min(1, sign > 0 ? bad : good));
        }
    }

    /**
     * Applies a goal.
     *
     * @throws IllegalArgumentException if the goal names a metric that is not in the list
     */
    public Ranking(List<Metric> metrics, Goal goal) {
        this.goal = goal;
        this.metrics = List.copyOf(metrics);
        this.objective = scale(goal.objective(), goal.maximizes());
        List<End> found = new ArrayList<>();
        for (Limit limit : goal.limits()) {
            Scale upwards = scale(limit.metric(), true);
            if (limit.min() > Double.NEGATIVE_INFINITY) {
                found.add(End.of(upwards, limit.min(), limit.lowest()));
            }
            if (limit.max() < Double.POSITIVE_INFINITY) {
                found.add(End.of(scale(limit.metric(), false), limit.max(), limit.highest()));
            }
        }
        this.ends = found.toArray(End[]::new);
    }

    private Scale scale(String name, boolean maximize) {
        int index = indexOf(name);
        int complement = metrics.get(index).complement().map(this::indexOf).orElse(-1);
        wanted.add(metrics.get(index));
        if (complement >= 0) {
            wanted.add(metrics.get(complement));
        }
        return new Scale(index, complement, maximize ? -1 : 1);
    }

    /** The goal that this ranks by. */
    public Goal goal() {
        return goal;
    }

    /**
     * The index of a metric in arrays of values.
     *
     * @throws IllegalArgumentException if there is no such metric
     */
    public int indexOf(String metric) {
        for (int index = 0; index < metrics.size(); index++) {
            if (metrics.get(index).name().equals(metric)) {
                return index;
            }
        }
        throw new IllegalArgumentException("There is no metric '" + metric + "' among " + metrics);
    }

    /** The metrics that ranking reads: those that the goal names, and their complements. */
    public Set<Metric> wanted() {
        return Collections.unmodifiableSet(wanted);
    }

    /**
     * Which way the objective and the limits pull the metric at an index. A pull on a probability is also the opposite
     * pull on its complement. A limit that every value meets pulls nothing: probabilities lie in [0, 1] and resources
     * are not negative, while a loss or a gain may have any sign.
     *
     * @since 1.1
     */
    public Pull pull(int metric) {
        Metric measured = metrics.get(metric);
        if (measured.complement().isPresent()) {
            return pull(metric, 0, 1);
        }
        boolean resource = measured.kind() == Metric.Kind.RESOURCE;
        return pull(metric, resource ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /**
     * As {@link #pull(int)}, for a metric whose values are known to lie between {@code least} and {@code most}.
     *
     * @since 1.1
     */
    public Pull pull(int metric, double least, double most) {
        Pull own = directPull(metrics.get(metric).name(), least, most);
        // The complement keeps its whole range, since 1 - most and 1 - least would be rounded.
        Pull opposite = metrics.get(metric)
                .complement()
                .map(name -> directPull(name, 0, 1))
                .orElse(Pull.NONE);
        return Pull.of(own.down() || opposite.up(), own.up() || opposite.down());
    }

    private Pull directPull(String name, double least, double most) {
        boolean isObjective = goal.objective().equals(name);
        Limit limit = goal.limit(name).orElse(null);
        return Pull.of(
                (isObjective && !goal.maximizes()) || (limit != null && limit.highest() < most),
                (isObjective && goal.maximizes()) || (limit != null && limit.lowest() > least));
    }

    /**
     * The objective on a scale where lower is better: its value, negated if it is maximized. A probability with a
     * complement scores as the probability of the unwanted outcome up to 1/2, and from there on by the logarithm of the
     * wanted one, so that no precision is lost near 0 or near 1.
     */
    public double score(double[] values) {
        return objective.score(values);
    }

    /** The objective's value at a score. */
    public double valueAt(double score) {
        return objective.value(score);
    }

    /** Zero if every limit is met, and otherwise the sum of the relative amounts by which they are missed. */
    public double violation(double[] values) {
        double total = 0;
        for (End end : ends) {
            Scale scale = end.scale;
            if (scale.sign * values[scale.metric] > end.signedEdge) {
                total += Math.max((scale.score(values) - end.score) * end.perUnit, Double.MIN_NORMAL);
            }
        }
        return total;
    }

    /** The lowest score of any design whose values lie between {@code low} and {@code high}. */
    public double bestScore(double[] low, double[] high) {
        double value = (objective.sign > 0 ? low : high)[objective.metric];
        return objective.score(
                value, objective.complement < 0 ? 0 : (objective.sign > 0 ? high : low)[objective.complement]);
    }
}
