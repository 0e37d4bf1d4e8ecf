package org.relopt.internal.study.summary;

import java.util.Optional;
import org.relopt.internal.study.statistics.Ties;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.solve.Status;

/**
 * The few figures of a run that stay in memory.
 *
 * @param score lower is better; infinite without a design
 * @param objective NaN without a design
 */
record RunFigures(
        long seed,
        boolean hasDesign,
        boolean proved,
        double score,
        double objective,
        long evaluations,
        double seconds,
        Optional<String> fault) {
    static RunFigures of(RunRecord run, String objective) {
        return new RunFigures(
                run.seed(),
                run.hasDesign(),
                run.status().equals(Status.OPTIMAL.toString()),
                run.score(),
                run.metric(objective),
                run.evaluations(),
                run.seconds(),
                run.fault());
    }

    /** Whether a score is as good as this run's. */
    boolean isMatchedBy(double other) {
        return other <= score || Ties.same(score, other);
    }
}
