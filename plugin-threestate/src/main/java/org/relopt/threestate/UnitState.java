package org.relopt.threestate;

/** The probabilities of one unit's three states, each computed without cancellation. Mutable. */
final class UnitState {
    private static final int SERIES_TERMS = 20;

    double full;
    double half;
    double failed;

    /** Solves the unit's Markov chain at a time. */
    void solve(Rates rates, double time) {
        double degrade = rates.degrade * time;
        double fail = rates.fail * time;
        double degradedFail = rates.degradedFail * time;
        double leave = degrade + fail;
        double slower = Math.min(leave, degradedFail);
        double faster = Math.max(leave, degradedFail);
        double between = Math.exp(-slower) * meanDecay(faster - slower);
        double bothSteps = faster < 1 ? twoStepSeries(slower, faster) : (meanDecay(slower) - between) / faster;
        full = Math.exp(-leave);
        half = Math.min(1, degrade * between);
        failed = Math.min(1, fail * meanDecay(leave) + degrade * degradedFail * bothSteps);
    }

    /** The mean of e^-x from 0 to {@code span}. It is smooth at 0, so equal rates need no case of their own. */
    private static double meanDecay(double span) {
        return span == 0 ? 1 : -Math.expm1(-span) / span;
    }

    /** The second divided difference of e^-x at 0 and two points below 1, where the closed form would cancel. */
    private static double twoStepSeries(double slower, double faster) {
        double sum = 0;
        double power = 1;
        double symmetric = 1;
        double coefficient = 0.5;
        for (int term = 0; term < SERIES_TERMS; term++) {
            sum += coefficient * symmetric;
            power *= slower;
            symmetric = symmetric * faster + power;
            coefficient /= -(term + 3);
        }
        return sum;
    }
}
