package org.relopt.optimizer.palg;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.PathSets;

/** The resources that a goal limits from above. An array of amounts has an entry for each. */
final class Resources {
    private final List<Integer> metrics = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();

    private Resources() {}

    static Resources limitedBy(Goal goal, List<Metric> metrics) {
        Resources found = new Resources();
        for (int index = 0; index < metrics.size(); index++) {
            Limit limit = goal.limit(metrics.get(index).name()).orElse(null);
            if (metrics.get(index).kind() == Metric.Kind.RESOURCE && limit != null && Double.isFinite(limit.max())) {
                found.metrics.add(index);
                found.limits.add(limit);
            }
        }
        return found;
    }

    boolean isEmpty() {
        return limits.isEmpty();
    }

    double[] none() {
        return new double[limits.size()];
    }

    double[] usedBy(PathSets.Subsystem subsystem, int[] units) {
        return metrics.stream()
                .mapToDouble(metric -> subsystem.use(metric, units))
                .toArray();
    }

    /** The mean share of the limits that some amounts take: the divisor of the paper's equations 2 and 3. */
    double share(double[] amounts) {
        double total = 0;
        for (int index = 0; index < amounts.length; index++) {
            total += amounts[index] <= 0
                    ? 0
                    : amounts[index] / Math.max(0, limits.get(index).max());
        }
        return total / amounts.length;
    }

    boolean allow(double[] totals) {
        for (int index = 0; index < totals.length; index++) {
            if (totals[index] > limits.get(index).highest()) {
                return false;
            }
        }
        return true;
    }

    boolean isAnyUsedUpBy(double[] totals) {
        for (int index = 0; index < totals.length; index++) {
            double limit = limits.get(index).max();
            if (limit > 0 && totals[index] >= limit * (1 - Limit.TOLERANCE)) {
                return true;
            }
        }
        return false;
    }
}
