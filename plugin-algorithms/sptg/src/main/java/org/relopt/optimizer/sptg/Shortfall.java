package org.relopt.optimizer.sptg;

import org.relopt.api.Limit;
import org.relopt.api.Ranking;
import org.relopt.optimizer.common.Penalty;

/** The paper's max(0, A₀ − A), summed over a goal's limits. Unlike a violation, it is in each metric's own units. */
final class Shortfall {
    private final Limit[] limits;
    private final int[] metrics;

    Shortfall(Ranking ranking) {
        limits = ranking.goal().limits().toArray(Limit[]::new);
        metrics = ranking.goal().limits().stream()
                .mapToInt(limit -> ranking.indexOf(limit.metric()))
                .toArray();
    }

    double of(double[] values) {
        double total = 0;
        for (int index = 0; index < limits.length; index++) {
            double value = Penalty.finite(values[metrics[index]]);
            total += Math.max(0, Math.max(limits[index].min() - value, value - limits[index].max()));
        }
        return total;
    }
}
