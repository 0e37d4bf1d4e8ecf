package org.relopt.optimizer.greedy;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;

/** Splits a goal into the resources that units use up and the gain that they bring. */
final class Resources {
    /** The room of a unit that uses nothing. */
    private static final double AMPLE = 1e12;

    /** A resource by its metric's index. The objective is one too if it is minimized, and has no cap. */
    private record Resource(int metric, double cap) {}

    private final Resource[] resources;
    private final Ranking uncapped;

    Resources(List<Metric> metrics, Goal goal) {
        List<Resource> found = new ArrayList<>();
        Goal rest = goal;
        for (int index = 0; index < metrics.size(); index++) {
            String name = metrics.get(index).name();
            if (metrics.get(index).kind() != Metric.Kind.RESOURCE) {
                continue;
            }
            double cap = goal.limit(name).map(Limit::highest).orElse(Double.POSITIVE_INFINITY);
            if (cap < Double.POSITIVE_INFINITY) {
                found.add(new Resource(index, cap));
                rest = rest.atMost(name, Double.POSITIVE_INFINITY);
            } else if (name.equals(goal.objective()) && !goal.maximizes()) {
                found.add(new Resource(index, cap));
            }
        }
        resources = found.toArray(Resource[]::new);
        uncapped = new Ranking(metrics, rest);
    }

    boolean isEmpty() {
        return resources.length == 0;
    }

    /** What a step gains: on the limits that need more units while any is missed, and then on the objective. */
    double gain(double[] before, double[] after) {
        double shortfall = uncapped.violation(before);
        if (shortfall > 0 || uncapped.violation(after) > 0) {
            return shortfall - uncapped.violation(after);
        }
        return uncapped.score(before) - uncapped.score(after);
    }

    /**
     * How many such steps the scarcest resource has room for; 0 if even this one does not fit. For a resource without a
     * cap, the room is as much again as is in use.
     */
    double room(double[] before, double[] after) {
        double room = AMPLE;
        for (Resource resource : resources) {
            double used = before[resource.metric];
            double step = after[resource.metric] - used;
            if (after[resource.metric] > resource.cap) {
                return 0;
            }
            if (step > 0) {
                double uncappedSlack = used > 0 ? used : 1;
                room = Math.min(room, (Double.isInfinite(resource.cap) ? uncappedSlack : resource.cap - used) / step);
            }
        }
        return room;
    }
}
