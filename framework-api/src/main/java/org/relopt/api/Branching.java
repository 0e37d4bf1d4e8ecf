package org.relopt.api;

/**
 * A search space as a tree of partial designs, each with bounds on the metrics of its completions.
 *
 * <p>This cursor decides the units of one stage after another. Later stages can only fail and cost more:
 *
 * <pre>{@code
 * public boolean isComplete() { return depth == stages; }
 * public void write(int[] genome) { System.arraycopy(units, 0, genome, 0, stages); }
 * public int children() { return mostUnits; }
 * public void enter(int child) { units[depth++] = child + 1; }
 * public void leave() { depth--; }
 * public boolean narrow(double[] low, double[] high) {
 *     double logSuccess = 0, cost = 0;
 *     for (int stage = 0; stage < depth; stage++) {
 *         logSuccess += Math.log1p(-Math.pow(unitFailure[stage], units[stage]));
 *         cost += units[stage] * price[stage];
 *     }
 *     high[RELIABILITY] = Math.min(high[RELIABILITY], Math.exp(logSuccess));
 *     low[UNRELIABILITY] = Math.max(low[UNRELIABILITY], -Math.expm1(logSuccess)); // bound both of a pair
 *     low[COST] = Math.max(low[COST], cost);
 *     return low[COST] <= high[COST];
 * }
 * }</pre>
 *
 * <p>The tree may leave out a design only if it holds another that is as good for the goal that the problem was opened
 * with: at least as good in the objective, and within the limits if the first is.
 *
 * @param <G> the genome
 */
public interface Branching<G> {
    /**
     * Does the long preparation that cursors share, so that time limits hold during it and all threads can help.
     * It gives up soon after the team is over, and a later call may start again. Cursors must work without this call
     * too; {@link Preparation} sees to both.
     */
    default void prepare(Team team) {}

    /** A new cursor at the root, for one thread. The first call may do long preparation. */
    Cursor<G> newCursor();

    /**
     * A place in the tree. The same calls from the root always lead to the same node.
     *
     * @param <G> the genome
     */
    interface Cursor<G> {
        /** Whether this node is a whole design. */
        boolean isComplete();

        /** Overwrites a genome with this node's design, which is complete. */
        void write(G genome);

        /**
         * The number of children of this node, which is not complete. Zero is a dead end. Children that hold nothing
         * of interest to the last {@link #narrow} at this node may be left out.
         */
        int children();

        /** Moves to a child, numbered from 0. */
        void enter(int child);

        /** Moves back to the parent. */
        void leave();

        /**
         * Bounds this node. On entry the arrays hold, by metric, the range of values that is still of interest: the
         * goal's limits, tightened by the best design so far, and infinite elsewhere. The cursor raises {@code low} and
         * lowers {@code high} as far as it can without losing a completion whose values all lie in those ranges.
         *
         * <p>A probability of success and its complement are each bounded directly: designs rank by the smaller of
         * the two, so a bound on the larger alone prunes little. Bounds may be off by the rounding
         * of the evaluator's own arithmetic, a relative 1e-13, and no more.
         *
         * @return false if no completion is of interest
         */
        boolean narrow(double[] low, double[] high);
    }
}
