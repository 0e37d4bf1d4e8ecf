package org.relopt.internal.check;

import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;

/** A local search that trusts only the encoding and the evaluator, so it can find what a declaration leaves out. */
final class Climb<G> {
    /** Under a tight limit one change must often pay for another. */
    private static final int MOST_MOVES_IN_A_STEP = 3;

    private final Specimen<G> specimen;
    private final Evaluator<G> evaluator;
    private final Move<G> move;
    private final RandomGenerator random = Specimen.random();

    Climb(Specimen<G> specimen) {
        this.specimen = specimen;
        this.evaluator = specimen.goalEvaluator();
        this.move = specimen.encoding.newMove();
    }

    Candidate<G> fromAnywhere(int steps) {
        G start = specimen.encoding.create();
        specimen.encoding.randomize(start, random);
        return from(start, steps, design -> false);
    }

    /** The best design within so many steps and the specimen's time, or else the first that is sought. */
    Candidate<G> from(G start, int steps, Predicate<Candidate<G>> sought) {
        Candidate<G> best = specimen.candidate(evaluator, start);
        Candidate<G> trial = new Candidate<>(specimen.problem);
        for (int step = 0; step < steps && specimen.hasTime(); step++) {
            trial.copyFrom(best);
            for (int moves = step % MOST_MOVES_IN_A_STEP; moves >= 0; moves--) {
                move.applyRandom(trial.genome(), random);
            }
            if (specimen.encoding.isValid(trial.genome())) {
                specimen.evaluate(evaluator, trial);
                if (sought.test(trial)) {
                    return trial;
                }
                if (!best.isBetterThan(trial)) {
                    best.copyFrom(trial);
                }
            }
        }
        return best;
    }
}
