package com.example.deluge;

import org.relopt.api.Candidate;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Encoding;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Move;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Search;
import org.relopt.api.Tunable;
import org.relopt.api.Worker;

/**
 * The great deluge algorithm. A walk may go anywhere that is above the water, and the water keeps rising towards where
 * the walk stands. Lower scores are better in relopt, so here the level is a ceiling that comes down.
 */
public final class GreatDeluge implements Optimizer<GreatDeluge.Parameters> {
    /** A fixed number, not the number of threads, so that a seed gives the same design on any machine. */
    private static final int WALKERS = 2;

    /** What {@code --param} sets and {@code describe} shows. */
    public record Parameters(
            @Doc("Share of the distance to the current score by which the level moves at each step")
            @Range(min = 0, max = 1, excludeMin = true)
            @Default("0.002")
            @Tunable(low = 0.0005, high = 0.01)
            double rain,

            @Doc("Steps without a gain that end a flood") @Range(min = 1) @Default("5000")
            int patience,

            @Doc("Floods for each walker, unless there is a budget to spend") @Range(min = 1) @Default("10")
            int floods) {}

    @Override
    public String id() {
        return "great-deluge";
    }

    @Override
    public String description() {
        return "The great deluge algorithm: accepts any move that stays above a rising level.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(0);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Encoding<G> encoding = search.problem().encoding();
        search.parallel(WALKERS, worker -> {
            Candidate<G> current = search.newCandidate();
            Move<G> move = encoding.newMove();
            for (int flood = 0; (flood < parameters.floods() || search.hasBudget()) && !worker.isOver(); flood++) {
                encoding.randomize(current.genome(), worker.random());
                if (flood == 0) {
                    search.best().ifPresent(current::copyFrom);
                }
                flood(worker, current, move, parameters);
            }
        });
    }

    private static <G> void flood(Worker<G> worker, Candidate<G> current, Move<G> move, Parameters parameters) {
        worker.evaluate(current);
        double level = Double.POSITIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (int idle = 0; idle < parameters.patience() && !worker.isOver(); idle++) {
            double score = current.score();
            double violation = current.violation();
            if (!move.applyRandom(current.genome(), worker.random()) || !worker.evaluateMove(current, move)) {
                continue;
            }
            // Until the walk meets the limits, it only tries to get nearer to them.
            if (current.violation() <= violation && (violation > 0 || current.score() <= level)) {
                worker.keepMove();
            } else {
                move.undo(current.genome());
                current.rank(score, violation);
            }
            if (current.isFeasible()) {
                double room = Double.isInfinite(level) ? Math.abs(current.score()) : level - current.score();
                level = current.score() + room * (1 - parameters.rain());
            }
            if (current.violation() < violation || (current.isFeasible() && current.score() < lowest)) {
                lowest = current.isFeasible() ? current.score() : lowest;
                idle = 0;
            }
        }
    }
}
