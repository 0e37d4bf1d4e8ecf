package org.relopt.api;

import java.util.random.RandomGenerator;

/**
 * What one task of {@link Search#parallel} evaluates with. It is valid until the task returns. The host implements it;
 * plugins do not.
 *
 * <p>It belongs to the task's thread. Calls from other threads draw a warning, and calls that overlap end the search.
 *
 * @param <G> the genome
 */
public interface Worker<G> {
    /** Which task this is, from 0. */
    int index();

    /** This task's random stream, keyed by the seed, the call of {@code parallel} and the index. */
    RandomGenerator random();

    /**
     * Evaluates and ranks a candidate's genome, and keeps a copy if it is the best so far.
     *
     * @return false, with nothing evaluated, once this task {@linkplain #isOver is over}
     */
    boolean evaluate(Candidate<G> candidate);

    /**
     * Like {@link #evaluate}, and often faster, for a genome that is one move away from the last one that this worker
     * evaluated in full or kept. Follow it with {@link #keepMove} or {@link Move#undo}.
     */
    boolean evaluateMove(Candidate<G> candidate, Move<G> move);

    /** Keeps the move that was just evaluated, so that the next one starts from there. */
    void keepMove();

    /** Whether the search is over, or this task has used its share of the evaluations. Cheap. */
    boolean isOver();

    /** The evaluations left to this task, or {@link Long#MAX_VALUE} if they are not limited. */
    long evaluationsLeft();
}
