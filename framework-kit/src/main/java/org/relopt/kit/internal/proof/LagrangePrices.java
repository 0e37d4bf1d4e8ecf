package org.relopt.kit.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lagrange multipliers for a multiple-choice knapsack with several caps. An option's <em>load</em> a_soc is its use of
 * cap c over that cap, and is not negative. For prices p ≥ 0, a design within the caps has
 *
 * <pre>Σ_s (p·a_s,o(s) − min_o p·a_so) ≤ Σ_c p_c − Σ_s min_o p·a_so.</pre>
 *
 * <p>The terms on the left are the options' <em>reduced costs</em>, and the right side is the <em>gap</em>. The prices
 * that make the gap least are found by column generation with whole designs as columns (Dantzig and Wolfe 1960). To
 * bound an objective, give it the best value so far as its cap.
 *
 * <p>Any prices give a valid bound, so rounding here costs only time.
 */
public final class LagrangePrices {
    /** The prices are good enough once the bound could move by only this part of its distance from 1. */
    private static final double ACCURACY = 0.01;

    private static final double TINY = 1e-12;
    /** Every cap gets some price, so that it still tells designs apart. */
    private static final double LEAST_PRICE = 1e-10;

    private final double[][] loads;
    private final int caps;
    private final List<double[]> designs = new ArrayList<>();

    /** The basis inverse, with the basic values as a last column and the duals as a last row. */
    private final double[][] tableau;

    private LagrangePrices(double[][] loads, int caps) {
        this.loads = loads;
        this.caps = caps;
        tableau = new double[caps + 1][caps + 1];
        for (int row = 0; row < caps; row++) {
            tableau[row][row] = 1;
            tableau[row][caps] = 1;
        }
    }

    /**
     * The best prices found, one for each cap. They sum to about 1.
     *
     * @param loads for each stage, the loads of one option after another
     * @param check called between passes over the options
     */
    public static double[] of(double[][] loads, int caps, Runnable check) {
        LagrangePrices pricing = new LagrangePrices(loads, caps);
        double[] prices = new double[caps];
        Arrays.fill(prices, 1.0 / caps);
        double[] best = prices;
        double bound = -1;
        for (int pass = 0; pass < 30 * caps; pass++) {
            check.run();
            double[] design = pricing.cheapestDesign(prices);
            double value = dot(prices, design);
            if (value > bound) {
                bound = value;
                best = prices;
            }
            pricing.designs.add(design);
            if (!pricing.optimize() || pricing.upperBound() - bound <= ACCURACY * Math.abs(1 - bound) + TINY) {
                break;
            }
            prices = pricing.duals();
        }
        for (int cap = 0; cap < caps; cap++) {
            best[cap] += LEAST_PRICE;
        }
        return best;
    }

    private double[] cheapestDesign(double[] prices) {
        double[] total = new double[caps];
        for (double[] stage : loads) {
            int cheapest = cheapestOption(stage, prices);
            for (int cap = 0; cap < caps; cap++) {
                total[cap] += stage[cheapest + cap];
            }
        }
        return total;
    }

    private static int cheapestOption(double[] stage, double[] prices) {
        int cheapest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < stage.length; at += prices.length) {
            double priced = priced(stage, at, prices);
            if (priced < least) {
                least = priced;
                cheapest = at;
            }
        }
        return cheapest;
    }

    /** Σ_c prices[c]·loads[at + c], for at least one price. */
    public static double priced(double[] loads, int at, double[] prices) {
        double total = prices[0] * loads[at];
        if (prices.length > 1) {
            total += prices[1] * loads[at + 1];
        }
        if (prices.length > 2) {
            total += prices[2] * loads[at + 2];
            for (int cap = 3; cap < prices.length; cap++) {
                total += prices[cap] * loads[at + cap];
            }
        }
        return total;
    }

    /** Σ_c prices[c]·amounts[c], over the prices. */
    public static double dot(double[] prices, double[] amounts) {
        double total = 0;
        for (int place = 0; place < prices.length; place++) {
            total += prices[place] * amounts[place];
        }
        return total;
    }

    private double upperBound() {
        return 1 / tableau[caps][caps];
    }

    private double[] duals() {
        double[] prices = new double[caps];
        for (int cap = 0; cap < caps; cap++) {
            prices[cap] = Math.max(0, tableau[caps][cap] * upperBound());
        }
        return prices;
    }

    /** Packs as much of the known designs as the caps hold. Returns false if there is no end to that. */
    private boolean optimize() {
        for (int pivots = 0; pivots < 20 * caps; pivots++) {
            double[] entering = new double[0];
            double reducedCost = -TINY;
            for (double[] design : designs) {
                double reduced = dot(design, tableau[caps]) - 1;
                if (reduced < reducedCost) {
                    reducedCost = reduced;
                    entering = design;
                }
            }
            for (int slack = 0; slack < caps; slack++) {
                if (tableau[caps][slack] < reducedCost) {
                    reducedCost = tableau[caps][slack];
                    entering = new double[caps];
                    entering[slack] = 1;
                }
            }
            if (entering.length == 0) {
                break;
            }
            if (!pivot(entering, reducedCost)) {
                return false;
            }
        }
        return upperBound() > 0 && Double.isFinite(upperBound());
    }

    private boolean pivot(double[] entering, double reducedCost) {
        double[] column = new double[caps + 1];
        column[caps] = reducedCost;
        int leaving = -1;
        for (int row = 0; row < caps; row++) {
            column[row] = dot(entering, tableau[row]);
            if (column[row] > TINY
                    && (leaving < 0 || tableau[row][caps] * column[leaving] < tableau[leaving][caps] * column[row])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        for (int i = 0; i <= caps; i++) {
            tableau[leaving][i] /= column[leaving];
            for (int row = 0; row <= caps; row++) {
                if (row != leaving) {
                    tableau[row][i] -= column[row] * tableau[leaving][i];
                }
            }
        }
        return true;
    }
}
