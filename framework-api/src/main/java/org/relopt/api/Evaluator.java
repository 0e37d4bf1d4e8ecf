package org.relopt.api;

/**
 * Computes the metrics of designs, for one thread. It sits in the search loop: once warm, it allocates nothing.
 *
 * <p>Only {@link #evaluate} is required. An evaluator that can price a small change faster than a whole design also
 * overrides {@link #evaluateMove} and {@link #keepMove}. It then remembers a <em>current</em> design: the last one
 * that was evaluated in full or kept.
 *
 * @param <G> the genome
 */
@FunctionalInterface
public interface Evaluator<G> {
    /**
     * Writes the wanted metrics at their indices in {@link Problem#metrics}. Values are never NaN, and a genome gets
     * the same values, to the bit, whatever was evaluated before.
     *
     * @throws TooLargeException if this design cannot be evaluated exactly within a stated limit
     */
    void evaluate(G genome, double[] values);

    /**
     * Like {@link #evaluate}, for a genome that differs from the current design only at the positions that {@code move}
     * reports. The current design stays as it is. Values may differ from those of a full evaluation by rounding, but
     * the error must not grow with the number of moves.
     */
    default void evaluateMove(G genome, Move<G> move, double[] values) {
        evaluate(genome, values);
    }

    /** Makes the genome of the last {@link #evaluateMove} the current design. */
    default void keepMove() {}
}
