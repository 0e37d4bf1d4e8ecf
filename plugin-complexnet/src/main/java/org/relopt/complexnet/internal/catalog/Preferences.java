package org.relopt.complexnet.internal.catalog;

import java.util.Arrays;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;

/** Which way a goal pulls each metric. Resources go by the index of their metric. */
public final class Preferences {
    /** The greatest value of each metric that meets the goal's limits. */
    private final double[] highest;

    /** The least value of each metric that meets the goal's limits. */
    private final double[] lowest;

    /** The resource that the goal minimizes, or -1. */
    public final int minimizedResource;

    private final boolean[] down;
    private final boolean[] up;

    public Preferences(Components components, Goal goal) {
        int count = components.metrics.size();
        highest = new double[count];
        lowest = new double[count];
        down = new boolean[count];
        up = new boolean[count];
        Arrays.fill(highest, Double.POSITIVE_INFINITY);
        Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
        // The host refuses a goal with an unknown metric, but only once the problem is open.
        boolean known = Stream.concat(
                        Stream.of(goal.objective()), goal.limits().stream().map(Limit::metric))
                .allMatch(name -> components.metrics.contains(Metric.resource(name)));
        Ranking ranking = new Ranking(components.metrics, known ? goal : Goal.maximize("reliability"));
        int objective = components.metrics.indexOf(Metric.resource(goal.objective()));
        minimizedResource = goal.maximizes() || objective < Components.FIRST_RESOURCE ? -1 : objective;
        for (int metric = 0; metric < count; metric++) {
            String name = components.metrics.get(metric).name();
            Limit limit = goal.limit(name).orElse(null);
            if (limit != null) {
                highest[metric] = limit.highest();
                lowest[metric] = limit.lowest();
            }
            down[metric] = ranking.pull(metric).down();
            up[metric] = ranking.pull(metric).up();
        }
    }

    public boolean areMetBy(double[] values) {
        for (int metric = 0; metric < values.length; metric++) {
            if (values[metric] < lowest[metric] || values[metric] > highest[metric]) {
                return false;
            }
        }
        return true;
    }

    public double mostUse(int resource) {
        return highest[resource];
    }

    public boolean wantsLess(int resource) {
        return down[resource];
    }

    /** Whether a unit that adds no reliability can never help. */
    public boolean isThrifty() {
        for (int metric = Components.FIRST_RESOURCE; metric < up.length; metric++) {
            if (up[metric]) {
                return false;
            }
        }
        return !down[Components.RELIABILITY];
    }
}
