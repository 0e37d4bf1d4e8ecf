package org.relopt.kit.internal.proof;

/**
 * What proofs allow for rounding. All are relative. {@link org.relopt.api.Limit#TOLERANCE}, within which a limit is
 * met, lies above {@link #ROUNDING} and below {@link #PRUNING}.
 */
public final class Tolerances {
    /** Two sums of the same terms, taken in different orders, are the same number within this. */
    public static final double REORDERING = 1e-14;

    /** How far a declared shape or a bound may be from the evaluator. Designs that differ by less are a tie. */
    public static final double ROUNDING = 1e-13;

    /**
     * For a bound whose terms can cancel, such as a Lagrangian one: it rules out only what misses by more than this.
     */
    public static final double PRUNING = 1e-11;

    /** How far from 1 a user's probabilities may sum: 1e-6, and a little for the rounding of that sum. */
    public static final double PROBABILITY_SUM = 1.000001e-6;

    private Tolerances() {}

    /** x + share·|x|, also for an infinite x. */
    public static double above(double value, double share) {
        return value * (value > 0 ? 1 + share : 1 - share);
    }

    /** x − share·|x|, also for an infinite x. */
    public static double below(double value, double share) {
        return above(value, -share);
    }
}
