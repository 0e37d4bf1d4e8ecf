package org.relopt.internal.explain;

import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;
import org.relopt.api.Ranking;
import org.relopt.api.TooLargeException;
import org.relopt.internal.engine.CheckedEvaluator;
import org.relopt.internal.engine.RandomStream;
import org.relopt.internal.solving.OpenInstance;

/** The designs one move away from a given one. Each is kept as the number of its move, which can be made again. */
final class Neighbourhood<G> {
    private static final int MOST_NUMBERED = 100_000;
    private static final int MOST_RANDOM = 5_000;
    private static final Duration MOST_TIME = Duration.ofSeconds(3);

    private final OpenInstance<G> open;
    private final G genome;
    private final Move<G> move;
    private final List<Neighbour> members = new ArrayList<>();
    private final Neighbour centre;
    private boolean complete;

    /** A design, ranked by the user's goal. */
    record Neighbour(int step, double[] values, double score, double violation) {}

    /** Evaluates the neighbours in the search space of {@code open}, which may have another goal than the ranking. */
    Neighbourhood(OpenInstance<G> open, G design, Ranking ranking) {
        this.open = open;
        this.genome = open.problem().encoding().copyOf(design);
        this.move = open.problem().encoding().newMove();
        Evaluator<G> evaluator = new CheckedEvaluator<>(open.model(), open.problem(), ranking.wanted());
        this.centre = evaluate(-1, evaluator, ranking);
        explore(evaluator, ranking);
    }

    private void explore(Evaluator<G> evaluator, Ranking ranking) {
        int steps = move.count() == 0 ? MOST_RANDOM : Math.min(move.count(), MOST_NUMBERED);
        complete = steps == move.count();
        long start = System.nanoTime();
        // Many moves can lead to one design. Those that the goal cannot tell apart count once.
        Set<DoubleBuffer> seen = new HashSet<>();
        for (int step = 0; step < steps; step++) {
            if (System.nanoTime() - start > MOST_TIME.toNanos()) {
                complete = false;
                return;
            }
            if (make(step)) {
                try {
                    Neighbour neighbour = evaluate(step, evaluator, ranking);
                    if (seen.add(DoubleBuffer.wrap(neighbour.values()))) {
                        members.add(neighbour);
                    }
                } catch (TooLargeException beyondReach) {
                    complete = false;
                }
                move.undo(genome);
            }
        }
    }

    /** Of too many numbered moves, the first come in order, because encodings list the simplest first. */
    private boolean make(int step) {
        if (move.count() == 0) {
            return move.applyRandom(genome, new RandomStream(0, 0, step));
        }
        boolean inOrder = move.count() <= MOST_NUMBERED || step < MOST_NUMBERED / 2;
        long rest = (long) move.count() - MOST_NUMBERED / 2;
        long spread = MOST_NUMBERED / 2 + (step - MOST_NUMBERED / 2) * rest / (MOST_NUMBERED / 2);
        return move.apply(genome, inOrder ? step : (int) spread);
    }

    private Neighbour evaluate(int step, Evaluator<G> evaluator, Ranking ranking) {
        double[] values = new double[open.problem().metrics().size()];
        evaluator.evaluate(genome, values);
        return new Neighbour(step, values, ranking.score(values), ranking.violation(values));
    }

    /** The given design. */
    Neighbour centre() {
        return centre;
    }

    List<Neighbour> members() {
        return members;
    }

    /** Whether every move of the encoding was tried. */
    boolean isComplete() {
        return complete;
    }

    RowEdits edits(Neighbour neighbour) {
        List<? extends Record> before = open.problem().rows(genome);
        make(neighbour.step());
        List<? extends Record> after = open.problem().rows(genome);
        RowEdits edits = RowEdits.between(before, after);
        move.undo(genome);
        return edits;
    }
}
