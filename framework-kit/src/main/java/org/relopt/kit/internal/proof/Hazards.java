package org.relopt.kit.internal.proof;

/** The cumulative hazard H = −ln P(success). It adds up over parts in series, and is precise near 0 and near 1. */
public final class Hazards {
    /** Stands for an infinite hazard: e^−800 is 0 in doubles. */
    public static final double CERTAIN_FAILURE = 800;

    private Hazards() {}

    /** H, from whichever of the two probabilities is accurate. */
    public static double of(double success, double failure) {
        return failure <= 0.5 ? -Math.log1p(-failure) : Math.min(CERTAIN_FAILURE, -Math.log(success));
    }

    /** Whether a hazard, give or take rounding, leaves no chance of success. */
    public static boolean isCertainFailure(double hazard) {
        return hazard > CERTAIN_FAILURE - 1;
    }

    /** A criterion for dominance that rises with H, and needs no logarithm where failure is the rarer outcome. */
    public static double key(double success, double failure) {
        return failure <= 0.5 ? failure : of(success, failure);
    }

    /** The H of a {@link #key}. */
    public static double ofKey(double key) {
        return key <= 0.5 ? -Math.log1p(-key) : key;
    }
}
