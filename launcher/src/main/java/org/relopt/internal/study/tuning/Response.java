package org.relopt.internal.study.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.relopt.api.Goal;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.study.statistics.Spread;
import org.relopt.internal.study.statistics.Ties;
import org.relopt.internal.study.store.RunRecord;

/** The metric that is fitted. */
record Response(String metric, boolean maximizes) {
    private static final double NEAR_ONE = 1 - 1e-6;
    private static final double LEAST_PENALTY = 0.01;

    /** The objective, unless it is a probability so near 1 that only its complement tells the runs apart. */
    static Response of(OpenInstance<?> open, Iterable<RunRecord> runs) {
        Goal goal = open.goal();
        Optional<String> complement = open.problem()
                .metrics()
                .get(open.ranking().indexOf(goal.objective()))
                .complement();
        for (RunRecord run : runs) {
            if (run.metric(goal.objective()) < NEAR_ONE) {
                return new Response(goal.objective(), goal.maximizes());
            }
        }
        return new Response(complement.orElse(goal.objective()), goal.maximizes() == complement.isEmpty());
    }

    /** The response of each run, and NaN for one without a design. */
    double[] observed(List<RunRecord> runs) {
        return runs.stream().mapToDouble(run -> run.metric(metric)).toArray();
    }

    Optional<Spread> spread(double[] observed) {
        return Spread.of(Arrays.stream(observed).filter(Double::isFinite).toArray(), maximizes);
    }

    /**
     * The values to fit. A run without a design counts as worse than the worst by the range of the others, since leaving
     * it out would reward the settings that cause it.
     */
    double[] completed(double[] observed) {
        double[] found = Arrays.stream(observed).filter(Double::isFinite).toArray();
        double worst = maximizes ? StatUtils.min(found) : StatUtils.max(found);
        double best = maximizes ? StatUtils.max(found) : StatUtils.min(found);
        double margin =
                Ties.same(best, worst) ? LEAST_PENALTY * (worst == 0 ? 1 : Math.abs(worst)) : Math.abs(best - worst);
        double penalty = worst + (maximizes ? -margin : margin);
        return Ties.merged(Arrays.stream(observed)
                .map(value -> Double.isFinite(value) ? value : penalty)
                .toArray());
    }
}
