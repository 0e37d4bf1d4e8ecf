package org.relopt.optimizer.common;

import org.relopt.api.Candidate;
import org.relopt.api.Move;
import org.relopt.api.Worker;

/**
 * Visits the neighbours of the design that was last evaluated in full or kept: all of them if the move numbers few
 * enough, and otherwise a random sample.
 *
 * <pre>{@code
 * for (neighbours.begin(); neighbours.next(design); ) {
 *     if (isGood(design)) neighbours.keep(); else neighbours.undo(design);
 * }
 * }</pre>
 *
 * @param <G> the genome
 */
public final class Neighbourhood<G> {
    /** A prime above any count of steps. Striding by it visits every number once, in a scattered order. */
    private static final long STRIDE = 2_654_435_761L;

    private final Worker<G> worker;
    private final Move<G> move;
    private final boolean listed;
    private final int size;
    private final int stride;
    private int number;
    private int left;
    private double score;
    private double violation;

    /** A neighbourhood in which one pass tries at most so many steps. */
    public Neighbourhood(Run<G> run, Move<G> move, int mostSteps) {
        this.worker = run.worker();
        this.move = move;
        this.listed = move.count() > 0 && move.count() <= mostSteps;
        this.size = listed ? move.count() : mostSteps;
        this.stride = (int) (STRIDE % size);
    }

    /** Starts a pass. */
    public void begin() {
        left = size;
        number = worker.random().nextInt(size);
    }

    /** Steps to the next neighbour and evaluates it. Returns false at the end of the pass, or of the run. */
    public boolean next(Candidate<G> design) {
        score = design.score();
        violation = design.violation();
        while (left > 0 && !worker.isOver()) {
            left--;
            number += number < size - stride ? stride : stride - size;
            if (listed ? move.apply(design.genome(), number) : move.applyRandom(design.genome(), worker.random())) {
                if (worker.evaluateMove(design, move)) {
                    return true;
                }
                move.undo(design.genome());
            }
        }
        return false;
    }

    /** Stays at this neighbour, and starts a pass around it. */
    public void keep() {
        worker.keepMove();
        left = size;
    }

    /** Steps back, and restores the design's score and violation but not its values. */
    public void undo(Candidate<G> design) {
        move.undo(design.genome());
        design.rank(score, violation);
    }
}
