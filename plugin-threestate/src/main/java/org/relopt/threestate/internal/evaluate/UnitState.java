package org.relopt.threestate.internal.evaluate;

/** The probabilities of one unit's three states, each computed without cancellation. Mutable. */
public final class UnitState {
    private static final int SERIES_TERMS = 20;

    public double full;
    public double half;
    public double failed;

    /** The two parts of {@link #failed} after a plain {@link #solve}: from full output, and by way of half output. */
    public double failedDirectly;

    public double failedByHalf;

    /** Solves the unit's Markov chain at a time. */
    public void solve(Rates rates, double time) {
        solve(rates.degrade * time, rates.fail * time, rates.degradedFail * time);
    }

    /**
     * A state at least as extreme as any with a rate of degrading between that of {@code rates} and another: as good if
     * the other is higher, and as bad if it is lower. Degrading sooner makes failure less likely if a unit is safer at
     * half output, so the chance of failure then comes from the other end.
     */
    public void solveExtreme(Rates rates, double otherDegrade, double time) {
        solve(rates, time);
        if (rates.degradedFail < rates.fail && otherDegrade != rates.degrade) {
            double ownFull = full;
            double notFull = half + failed;
            solve(otherDegrade * time, rates.fail * time, rates.degradedFail * time);
            half = Math.max(0, failed < 0.5 ? notFull - failed : full + half - ownFull);
            full = ownFull;
        }
    }

    /** Raises the chance of failure to a known bound, at the expense of half output as far as that goes. */
    public void failAtLeast(double least) {
        if (least > failed) {
            half = Math.max(0, half - (least - failed));
            full = Math.min(full, 1 - least);
            failed = least;
        }
    }

    private void solve(double degrade, double fail, double degradedFail) {
        double leave = degrade + fail;
        double slower = Math.min(leave, degradedFail);
        double faster = Math.max(leave, degradedFail);
        double between = Math.exp(-slower) * meanDecay(faster - slower);
        double bothSteps = faster < 1 ? twoStepSeries(slower, faster) : (meanDecay(slower) - between) / faster;
        full = Math.exp(-leave);
        half = Math.min(1, degrade * between);
        failedDirectly = fail * meanDecay(leave);
        failedByHalf = degrade * degradedFail * bothSteps;
        failed = Math.min(1, failedDirectly + failedByHalf);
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
