package org.relopt.kit.internal.proof;

/**
 * A budget counted in whole steps, so that bounds can be tabulated over it. Amounts are rounded down, and Σ ⌊u_i/step⌋
 * ≤ ⌊Σ u_i/step⌋, so whatever fits a budget also fits its steps. The step is a power of two: division by it is exact,
 * and whole amounts fall on the grid.
 */
public final class BudgetGrid {
    private final double step;
    private final double stepsPerAmount;
    private final int size;

    /** A grid from 0 to a finite {@code range}, with between half of {@code mostSteps} and all of them. */
    public BudgetGrid(double range, int mostSteps) {
        step = Math.scalb(2.0, Math.max(Math.getExponent(range / mostSteps), Double.MIN_EXPONENT));
        stepsPerAmount = 1 / step;
        size = (int) (range * stepsPerAmount) + 1;
    }

    /** The amount of one step. */
    public double step() {
        return step;
    }

    /** The number of budgets on the grid: 0, 1, … steps. */
    public int size() {
        return size;
    }

    /** The whole steps that an amount uses. At {@link #size} or more, it fits no budget of the grid. */
    public int stepsOf(double use) {
        return (int) (use * stepsPerAmount);
    }

    /** The place in a table of a budget that is not negative. One beyond the range counts as the range. */
    public int indexOf(double budget) {
        return Math.min(size - 1, stepsOf(budget));
    }
}
