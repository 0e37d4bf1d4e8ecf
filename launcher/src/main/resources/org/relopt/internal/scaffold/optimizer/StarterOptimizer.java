package com.example.starter;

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

/** Hill climbing with restarts. It knows nothing of the model: it moves through the encoding. */
public final class StarterOptimizer implements Optimizer<StarterOptimizer.Parameters> {
    /** A fixed number, not the number of threads, so that a seed gives the same design on any machine. */
    private static final int CLIMBERS = 4;

    /** What {@code --param} sets and {@code describe} shows. */
    public record Parameters(
            @Doc("Climbs by each climber, unless there is a budget to spend") @Range(min = 1) @Default("20")
            int restarts,

            @Doc("Moves without a gain that end a climb")
            @Range(min = 1)
            @Default("500")
            @Tunable(low = 50, high = 2000)
            int patience) {}

    @Override
    public String id() {
        return "starter";
    }

    @Override
    public String description() {
        return "Hill climbing with restarts.";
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
        search.parallel(CLIMBERS, worker -> {
            Candidate<G> current = search.newCandidate();
            Move<G> move = encoding.newMove();
            for (int climb = 0; (climb < parameters.restarts() || search.hasBudget()) && !worker.isOver(); climb++) {
                encoding.randomize(current.genome(), worker.random());
                if (climb == 0) {
                    search.best().ifPresent(current::copyFrom);
                }
                climb(worker, current, move, parameters.patience());
            }
        });
    }

    /** There is nothing to return: relopt keeps the best design that any worker evaluates. */
    private static <G> void climb(Worker<G> worker, Candidate<G> current, Move<G> move, int patience) {
        worker.evaluate(current);
        for (int failures = 0; failures < patience && !worker.isOver(); failures++) {
            double score = current.score();
            double violation = current.violation();
            if (!move.applyRandom(current.genome(), worker.random()) || !worker.evaluateMove(current, move)) {
                continue;
            }
            if (current.violation() < violation || (current.violation() == violation && current.score() < score)) {
                worker.keepMove();
                failures = 0;
            } else {
                move.undo(current.genome());
                current.rank(score, violation);
            }
        }
    }
}
