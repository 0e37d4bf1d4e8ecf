package org.relopt.kit.internal.structure.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.api.Structure;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * A goal in the terms of a structure. A vector of <em>caps</em> has a <em>place</em> for each resource that counts, and
 * after them one for the hazard of each {@link Measure} that does. Immutable.
 */
public final class Criteria {
    /** Covers the rounding of sums taken in another order than the evaluator's. */
    public static final double MARGIN = Tolerances.ROUNDING / 2;

    /** The metric of each resource that counts. One that is an objective comes first. */
    public final int[] resources;

    public final List<Measure> measures = new ArrayList<>();

    /** The structure's levels that count. */
    public final int[] levels;

    /** The place of the first goal's objective, or -1 if it has none or is wanted to be high there. */
    public final int objective;

    /** Whether the goal names a metric that the structure does not give, or wants failures. No option then beats another. */
    public final boolean needsEveryOption;

    /** Whether a design is as good as another if it is no higher at any place. */
    public final boolean isRegular;

    private final List<Metric> metrics;
    private final Ranking ranking;
    private final boolean[] down;
    private final boolean[] up;

    /** Reads one goal, or the two of a front, which share their limits. */
    public Criteria(List<Metric> metrics, Structure<?> structure, List<Ranking> goals) {
        this.metrics = metrics;
        ranking = goals.get(0);
        double[][] weights = weightsByMetric(structure);
        down = new boolean[metrics.size()];
        up = new boolean[metrics.size()];
        List<Integer> counted = new ArrayList<>();
        boolean every = false;
        boolean regular = true;
        for (int metric = 0; metric < metrics.size(); metric++) {
            boolean given = weights[metric].length > 0;
            boolean isObjective = false;
            for (Ranking goal : goals) {
                Pull pull = given ? goal.pull(metric, 0, Double.POSITIVE_INFINITY) : goal.pull(metric);
                pull = complement(metric) >= 0 ? goal.pull(metric) : pull;
                down[metric] |= pull.down();
                up[metric] |= pull.up();
                isObjective |=
                        goal.goal().objective().equals(metrics.get(metric).name());
            }
            if (counts(metric) && metrics.get(metric).kind() == Metric.Kind.RESOURCE) {
                counted.add(isObjective ? 0 : counted.size(), metric);
                regular &= !up[metric];
            } else if (counts(metric)) {
                every |= !given || (metrics.get(metric).higherIsBetter() ? down : up)[metric];
            }
        }
        needsEveryOption = every;
        isRegular = regular && !every;
        resources = counted.stream().mapToInt(Integer::intValue).toArray();
        levels = IntStream.range(0, weights.length)
                .filter(this::counts)
                .flatMap(metric -> weighted(weights[metric]))
                .distinct()
                .sorted()
                .toArray();
        for (int metric = 0; metric < metrics.size(); metric++) {
            if (counts(metric) && weights[metric].length > 0 && metric > complement(metric)) {
                measures.add(measure(metric, weights[metric]));
            }
        }
        objective = placeOfObjective(ranking);
    }

    private static IntStream weighted(double[] weights) {
        return IntStream.range(0, weights.length).filter(level -> weights[level] > 0);
    }

    private int complement(int metric) {
        return metrics.get(metric).complement().map(ranking::indexOf).orElse(-1);
    }

    /** Empty for a metric that the structure does not give. */
    private double[][] weightsByMetric(Structure<?> structure) {
        Map<String, double[]> named = structure.levelWeights();
        if (named.isEmpty()) {
            named = metrics.stream()
                    .filter(metric -> metric.complement().isPresent())
                    .findFirst()
                    .map(metric -> Map.of(metric.name(), new double[] {1}))
                    .orElse(Map.of());
        }
        double[][] weights = new double[metrics.size()][0];
        named.forEach((name, byLevel) -> {
            int metric = ranking.indexOf(name);
            if (weighted(byLevel).count() > 0) {
                weights[metric] = byLevel;
                weights[complement(metric) < 0 ? metric : complement(metric)] = byLevel;
            }
        });
        return weights;
    }

    private Measure measure(int metric, double[] byLevel) {
        boolean ofSuccess = metrics.get(metric).higherIsBetter();
        double[] weights =
                weighted(byLevel).mapToDouble(level -> byLevel[level]).toArray();
        return new Measure(
                ofSuccess ? complement(metric) : metric,
                ofSuccess ? metric : complement(metric),
                weighted(byLevel)
                        .map(level -> Arrays.binarySearch(levels, level))
                        .toArray(),
                weights,
                Arrays.stream(weights).sum());
    }

    /** As {@link #objective}, for any of the goals. */
    public int placeOfObjective(Ranking goal) {
        int metric = goal.indexOf(goal.goal().objective());
        return goal.goal().maximizes() == metrics.get(metric).higherIsBetter() ? placeOf(metric) : -1;
    }

    private int placeOf(int metric) {
        for (int place = 0; place < resources.length + measures.size(); place++) {
            if (isResource(place)
                    ? resources[place] == metric
                    : measureAt(place).failureMetric() == metric
                            || measureAt(place).successMetric() == metric) {
                return place;
            }
        }
        return -1;
    }

    boolean counts(int metric) {
        return down[metric] || up[metric];
    }

    boolean wantsLess(int resource) {
        return down[resources[resource]];
    }

    boolean wantsMore(int resource) {
        return up[resources[resource]];
    }

    public boolean isResource(int place) {
        return place >= 0 && place < resources.length;
    }

    public Measure measureAt(int place) {
        return measures.get(place - resources.length);
    }

    /** The caps that the goal's limits set. They are wider by rounding, and the evaluator has the last word. */
    public double[] caps() {
        double[] caps = new double[resources.length + measures.size()];
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
        for (Limit limit : ranking.goal().limits()) {
            int metric = ranking.indexOf(limit.metric());
            int place = placeOf(metric);
            if (isResource(place)) {
                caps[place] = Tolerances.above(limit.highest(), Tolerances.ROUNDING);
            } else if (place >= 0) {
                caps[place] = Math.min(caps[place], measureAt(place).cap(metric, limit));
            }
        }
        return caps;
    }

    /** What a whole design has at a place. */
    public double total(Option design, int place) {
        return isResource(place) ? design.use(place) : measureAt(place).hazardOf(design);
    }

    /** What an evaluated design has at a place. */
    public double total(double[] values, int place) {
        return isResource(place) ? values[resources[place]] : measureAt(place).hazardOf(values);
    }

    /** Whether a whole design is within some caps. */
    public boolean isWithin(Option design, double[] caps) {
        for (int place = 0; place < caps.length; place++) {
            if (total(design, place) > caps[place]) {
                return false;
            }
        }
        return true;
    }

    /** The cap at a place that admits what is better than a value by more than rounding. */
    public double below(int place, double value) {
        return Math.nextDown(value - Tolerances.ROUNDING * (isResource(place) ? value : Math.min(1, value)));
    }

    /** The first goal's score of a design with so much at the objective's place. */
    public double scoreAt(double value) {
        double[] values = new double[metrics.size()];
        if (isResource(objective)) {
            values[resources[objective]] = value;
        } else {
            measureAt(objective).write(value, values);
        }
        return ranking.score(values);
    }
}
