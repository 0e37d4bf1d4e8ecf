package org.relopt.kit.internal.structure.tables;

import java.util.Arrays;

/**
 * Finds the convex combination of some linear functions that exceeds another the least over a box. A function is a row
 * (g, x), worth g + Σ t_n·x_n at a point 0 ≤ t ≤ spans. With Δ the difference from the other function, it solves
 *
 * <pre>min Σ_k w_k·Δg_k + Σ_n u_n, where Σ_k w_k·Δx_kn·spans_n − u_n + s_n = 0, Σ w_k = 1, and w, u, s ≥ 0,</pre>
 *
 * <p>by the revised simplex method. The dual is the point where the other function does best against them all. The excess
 * is worked out afresh from the weights, so rounding in the pivots costs only time.
 */
final class Mixture {
    private static final double TINY = 1e-9;

    /** The dual solution, as a point of the box. */
    final double[] witness;

    /** The numbers of the rows that are mixed. */
    int[] members = {};

    private final int dimensions;
    private final int stride;

    /** By row of the tableau: k for w_k, or else −1 for some s and −2 for some u. */
    private final int[] basis;

    /** Its last column is also the basic solution. */
    private final double[][] inverse;

    private final double[] costs;
    private final double[] duals;
    private final double[] column;
    private final double[] entering;
    private long steps;

    Mixture(int dimensions) {
        this.dimensions = dimensions;
        stride = dimensions + 1;
        witness = new double[dimensions];
        basis = new int[stride];
        inverse = new double[stride][stride];
        costs = new double[stride];
        duals = new double[stride];
        column = new double[stride];
        entering = new double[stride];
    }

    /** The multiplications so far. */
    long steps() {
        return steps;
    }

    /**
     * The least excess that it finds. It stops once that is at most {@code enough}.
     *
     * @param rows x, then g, for one function after another; all in units in which {@link #TINY} is negligible
     * @param own the other function
     */
    double leastExcess(double[] rows, int count, double[] own, double[] spans, double enough) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int row = count - 1; row >= 0 && least > enough; row--) {
            double excess = excess(rows, row * stride, own, spans);
            if (excess < least) {
                least = excess;
                nearest = row;
            }
            steps += stride;
        }
        members = new int[] {nearest};
        if (least <= enough) {
            return least;
        }
        start(rows, nearest, own, spans);
        int pivots = 0;
        while (updateDuals(spans) > enough && pivots++ < 4 * stride && pivot(rows, count, own, spans)) {
            steps += (long) (count + 3 * stride) * stride;
        }
        double total = 0;
        Arrays.fill(column, 0);
        for (int place = 0; place < stride; place++) {
            double weight = basis[place] < 0 ? 0 : Math.max(0, inverse[place][dimensions]);
            total += weight;
            for (int at = 0; at < stride && weight > 0; at++) {
                column[at] += weight * rows[basis[place] * stride + at];
            }
        }
        for (int at = 0; at < stride; at++) {
            column[at] /= total;
        }
        double mixed = excess(column, 0, own, spans);
        if (mixed < least) {
            members = Arrays.stream(basis).filter(row -> row >= 0).toArray();
            return mixed;
        }
        return least;
    }

    private double excess(double[] rows, int from, double[] own, double[] spans) {
        double twice = 0;
        for (int at = 0; at < dimensions; at++) {
            double more = rows[from + at] - own[at];
            twice += (more + Math.abs(more)) * spans[at];
        }
        return rows[from + dimensions] - own[dimensions] + twice / 2;
    }

    /** The basis of one row alone. */
    private void start(double[] rows, int row, double[] own, double[] spans) {
        for (int at = 0; at < dimensions; at++) {
            double more = (rows[row * stride + at] - own[at]) * spans[at];
            Arrays.fill(inverse[at], 0);
            inverse[at][at] = more > 0 ? -1 : 1;
            inverse[at][dimensions] = Math.abs(more);
            basis[at] = more > 0 ? -2 : -1;
            costs[at] = more > 0 ? 1 : 0;
        }
        Arrays.fill(inverse[dimensions], 0);
        inverse[dimensions][dimensions] = 1;
        basis[dimensions] = row;
        costs[dimensions] = rows[row * stride + dimensions] - own[dimensions];
    }

    /** Returns the objective. */
    private double updateDuals(double[] spans) {
        Arrays.fill(duals, 0);
        for (int place = 0; place < stride; place++) {
            for (int at = 0; at < stride; at++) {
                duals[at] += costs[place] * inverse[place][at];
            }
        }
        for (int at = 0; at < dimensions; at++) {
            witness[at] = -duals[at] * spans[at];
        }
        return duals[dimensions];
    }

    /** Returns false at the optimum. */
    private boolean pivot(double[] rows, int count, double[] own, double[] spans) {
        Arrays.fill(entering, 0);
        int outside = -1;
        double furthest = TINY;
        for (int at = 0; at < dimensions; at++) {
            double beyond = Math.max(duals[at], -1 - duals[at]);
            if (beyond > furthest) {
                furthest = beyond;
                outside = at;
            }
        }
        if (outside >= 0) {
            boolean isSlack = duals[outside] > 0;
            entering[outside] = isSlack ? 1 : -1;
            return enter(isSlack ? -1 : -2, isSlack ? 0 : 1);
        }
        int row = lowestAtWitness(rows, count);
        if (worth(rows, row * stride) - worth(own, 0) - duals[dimensions] > -TINY) {
            return false;
        }
        for (int at = 0; at < dimensions; at++) {
            entering[at] = (rows[row * stride + at] - own[at]) * spans[at];
        }
        entering[dimensions] = 1;
        return enter(row, rows[row * stride + dimensions] - own[dimensions]);
    }

    /** The number of the row that is worth the least at the {@link #witness}. */
    int lowestAtWitness(double[] rows, int count) {
        int lowest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < count; row++) {
            double worth = worth(rows, row * stride);
            if (worth < least) {
                least = worth;
                lowest = row;
            }
        }
        return lowest;
    }

    private double worth(double[] rows, int from) {
        double worth = rows[from + dimensions];
        for (int at = 0; at < dimensions; at++) {
            worth += witness[at] * rows[from + at];
        }
        return worth;
    }

    private boolean enter(int variable, double cost) {
        int leaving = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < stride; place++) {
            column[place] = 0;
            for (int at = 0; at < stride; at++) {
                column[place] += inverse[place][at] * entering[at];
            }
            if (column[place] > TINY && inverse[place][dimensions] / column[place] < least) {
                least = inverse[place][dimensions] / column[place];
                leaving = place;
            }
        }
        if (leaving < 0) {
            return false;
        }
        double[] pivotRow = inverse[leaving];
        for (int at = 0; at < stride; at++) {
            pivotRow[at] /= column[leaving];
        }
        for (int place = 0; place < stride; place++) {
            for (int at = 0; at < stride && place != leaving; at++) {
                inverse[place][at] -= column[place] * pivotRow[at];
            }
        }
        basis[leaving] = variable;
        costs[leaving] = cost;
        return true;
    }
}
