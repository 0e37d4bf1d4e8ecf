package org.relopt.complexnet.internal.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;

/** Which way a goal pulls each metric. What it does not pull cannot matter to dominance. */
public final class Preferences {
    /** The greatest value of each metric that meets the goal's limits. */
    private final double[] highest;

    /** The least value of each metric that meets the goal's limits. */
    private final double[] lowest;

    /** The resource that the goal minimizes, or -1. */
    public final int minimizedResource;

    private final boolean[] down;
    private final boolean[] up;

    public Preferences(Catalog catalog, Goal goal) {
        int count = catalog.metrics.size();
        highest = new double[count];
        lowest = new double[count];
        down = new boolean[count];
        up = new boolean[count];
        Arrays.fill(highest, Double.POSITIVE_INFINITY);
        Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
        // The host refuses a goal with an unknown metric, but only once the problem is open.
        boolean known = Stream.concat(
                        Stream.of(goal.objective()), goal.limits().stream().map(Limit::metric))
                .allMatch(name -> catalog.metrics.contains(Metric.resource(name)));
        Ranking ranking = new Ranking(catalog.metrics, known ? goal : Goal.maximize("reliability"));
        List<String> resources = catalog.resources;
        minimizedResource = goal.maximizes() ? -1 : resources.indexOf(goal.objective());
        for (int metric = 0; metric < count; metric++) {
            String name = catalog.metrics.get(metric).name();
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

    public double[] mostUses() {
        return Arrays.copyOfRange(highest, Catalog.FIRST_RESOURCE, highest.length);
    }

    public double mostUse(int resource) {
        return highest[Catalog.FIRST_RESOURCE + resource];
    }

    public boolean wantsLess(int resource) {
        return down[Catalog.FIRST_RESOURCE + resource];
    }

    /** Whether a unit that adds no reliability can never help. */
    public boolean isThrifty() {
        for (int metric = Catalog.FIRST_RESOURCE; metric < up.length; metric++) {
            if (up[metric]) {
                return false;
            }
        }
        return !down[Catalog.RELIABILITY];
    }
}
