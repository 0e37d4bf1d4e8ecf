package org.relopt.kit.internal.branching;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Preparation;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Team;
import org.relopt.kit.internal.proof.SeriesLosses;

/**
 * Branch and bound over a series, for any goal. It decides one stage after another. A stage's children are the options
 * of its {@link Shortlist} and, for any others, one child that goes on to halve the ranges of its genes.
 * {@link SeriesBounds} has the bounds.
 */
public final class SeriesBranching implements Branching<int[]> {
    private static final int FEWEST_CALLS = 100;
    private static final int MOST_CALLS = 12_000;
    private static final int CALLS_IN_ALL = 60_000;

    private final Preparation<SeriesTree> tree;

    private SeriesBranching(Preparation<SeriesTree> tree) {
        this.tree = tree;
    }

    /** The tree of a problem whose series is a {@link RangedSeries}, unless that leaves out a metric of the goal. */
    public static Optional<Branching<int[]>> of(Problem<int[], ?> problem, Goal goal) {
        int stages = problem.series().orElseThrow().stages();
        return of(problem, goal, Math.max(FEWEST_CALLS, Math.min(MOST_CALLS, CALLS_IN_ALL / stages)));
    }

    /** The same, with a limit on the calls that list a stage. It affects only speed. */
    public static Optional<Branching<int[]>> of(Problem<int[], ?> problem, Goal goal, int mostCalls) {
        Ranking ranking = new Ranking(problem.metrics(), goal);
        SeriesLosses<int[]> losses =
                SeriesLosses.of(problem.series().orElseThrow(), problem.metrics(), List.copyOf(ranking.wanted()));
        if (!losses.uncovered().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new SeriesBranching(
                new Preparation<>(team -> new SeriesTree(problem, ranking, losses, mostCalls, team::checkpoint))));
    }

    @Override
    public void prepare(Team team) {
        tree.attempt(team);
    }

    @Override
    public Cursor<int[]> newCursor() {
        return new SeriesCursor(tree.get());
    }
}
