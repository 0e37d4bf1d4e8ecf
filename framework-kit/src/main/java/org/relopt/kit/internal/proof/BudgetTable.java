package org.relopt.kit.internal.proof;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For the stages from each one to the last, a lower bound on their summed loss under each budget of one resource. It is
 * the dynamic programme of the multiple-choice knapsack (Dudziński and Walukiewicz 1987), relaxed by a
 * {@link BudgetGrid}:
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
        this(uses, losses, null, budget, mostSteps, checkpoint);
    }

    /**
     * Fills a table for stages in series, whose losses are probabilities and join by {@link #inSeries}.
     *
     * @param survivals by stage and option, like {@code losses}; null to add the losses up instead
     */
    public BudgetTable(
            double[][] uses,
            double[][] losses,
            double @Nullable [][] survivals,
            double budget,
            int mostSteps,
            Runnable checkpoint) {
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
            double[] own = leastByStep(uses[stage], leanest[stage], losses[stage]);
            Arrays.fill(leastLoss[stage], Double.POSITIVE_INFINITY);
            if (survivals == null) {
                add(own, leastLoss[stage + 1], leastLoss[stage]);
            } else {
                join(
                        own,
                        leastByStep(uses[stage], leanest[stage], survivals[stage]),
                        leastLoss[stage + 1],
                        leastLoss[stage]);
            }
        }
    }

    /**
     * A lower bound on the mean failure of two parts in series, over levels of demand:
     * Σ w·(F + S·F′) ≥ max(Σ w·F′, Σ w·F + min S·Σ w·F′). It is exact for one level.
     *
     * @param survival min S, the first part's least chance to meet a level
     */
    public static double inSeries(double loss, double survival, double rest) {
        return Math.max(rest, loss + survival * rest);
    }

    private double[] leastByStep(double[] uses, double leanest, double[] values) {
        double[] least = new double[grid.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int option = 0; option < uses.length; option++) {
            int spent = grid.stepsOf(uses[option] - leanest);
            if (spent < least.length) {
                least[spent] = Math.min(least[spent], values[option]);
            }
        }
        return least;
    }

    private static void join(double[] own, double[] survivals, double[] rest, double[] whole) {
        for (int spent = 0; spent < own.length; spent++) {
            for (int budget = spent; own[spent] < Double.POSITIVE_INFINITY && budget < whole.length; budget++) {
                whole[budget] = Math.min(whole[budget], inSeries(own[spent], survivals[spent], rest[budget - spent]));
            }
        }
    }

    private static void add(double[] own, double[] rest, double[] whole) {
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
