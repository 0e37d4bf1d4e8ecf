package org.relopt.kit.internal.proof;

import java.util.Arrays;

/**
 * For the stages from each one to the last, a lower bound on their summed loss under each budget of one resource. It is
 * the dynamic programme of the multiple-choice knapsack (Dudziński and Walukiewicz 1987), relaxed by a {@link BudgetGrid}:
 *
 * <pre>T_s(b) = min_o loss_so + T_s+1(b − ⌊(use_so − min_o use_so)/step⌋).</pre>
 *
 * <p>Uses and losses may have any sign. The caller widens its budgets by the rounding of its own sums.
 */
public final class BudgetTable {
    private final BudgetGrid grid;

    /** By stage, the least use from there on. */
    private final double[] leastUse;

    /** By stage, and by steps of the budget above that least use. */
    private final double[][] leastLoss;

    /**
     * Fills the table.
     *
     * @param uses by stage and option, like {@code losses}; finite, and every stage has an option
     * @param budget no design that uses more is of interest; may be infinite
     * @param checkpoint run between stages, so that the work can be given up
     */
    public BudgetTable(double[][] uses, double[][] losses, double budget, int mostSteps, Runnable checkpoint) {
        int stages = uses.length;
        leastUse = new double[stages + 1];
        double[] leanest = new double[stages];
        double range = 0;
        for (int stage = stages - 1; stage >= 0; stage--) {
            leanest[stage] = Arrays.stream(uses[stage]).min().orElseThrow();
            leastUse[stage] = leastUse[stage + 1] + leanest[stage];
            range += Arrays.stream(uses[stage]).max().orElseThrow() - leanest[stage];
        }
        range = Math.min(Tolerances.above(range, Tolerances.PRUNING), budget - leastUse[0]);
        grid = new BudgetGrid(Math.max(0, range), mostSteps);
        leastLoss = new double[stages + 1][grid.size()];
        for (int stage = stages - 1; stage >= 0; stage--) {
            checkpoint.run();
            fill(uses[stage], losses[stage], leanest[stage], leastLoss[stage + 1], leastLoss[stage]);
        }
    }

    private void fill(double[] uses, double[] losses, double leanest, double[] rest, double[] whole) {
        double[] own = new double[whole.length];
        Arrays.fill(own, Double.POSITIVE_INFINITY);
        for (int option = 0; option < uses.length; option++) {
            int spent = grid.stepsOf(uses[option] - leanest);
            if (spent < own.length) {
                own[spent] = Math.min(own[spent], losses[option]);
            }
        }
        Arrays.fill(whole, Double.POSITIVE_INFINITY);
        double best = Double.POSITIVE_INFINITY;
        for (int spent = 0; spent < own.length; spent++) {
            if (own[spent] < best) {
                best = own[spent];
                for (int budget = spent; budget < whole.length; budget++) {
                    whole[budget] = Math.min(whole[budget], best + rest[budget - spent]);
                }
            }
        }
    }

    /** The least loss of the stages from one on, within a budget; infinity if they need more. */
    public double leastLoss(int stage, double budget) {
        double slack = budget - leastUse[stage];
        return slack < 0 ? Double.POSITIVE_INFINITY : leastLoss[stage][grid.indexOf(slack)];
    }

    /** The least use of the stages from one on, if their loss is to stay within a limit; infinity if it cannot. */
    public double leastUse(int stage, double mostLoss) {
        double[] losses = leastLoss[stage];
        int low = 0;
        for (int high = losses.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (losses[middle] <= mostLoss) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low == losses.length ? Double.POSITIVE_INFINITY : leastUse[stage] + low * grid.step();
    }
}
