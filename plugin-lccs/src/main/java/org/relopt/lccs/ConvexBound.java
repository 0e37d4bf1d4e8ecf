package org.relopt.lccs;

import java.util.Arrays;

/**
 * Bounds the expected expense of a long line from below. It lets nodes hold fractions of elements, finds a nearly best
 * such design by mirror descent, and solves the assignment problem of the {@link Tangents} there. The bound is valid
 * however far the descent got.
 */
final class ConvexBound {
    private static final int MOST_NODES = 1000;

    /** In factors visited: for the whole descent, and for one step of it. */
    private static final double WORK = 1.2e8;

    private static final double MOST_WORK_FOR_A_STEP = 8e6;
    private static final int MOST_STEPS = 500;
    private static final int BALANCING_SWEEPS = 2;

    /** Step lengths are relative to a node's mean expense. */
    private static final double LONGEST_STRIDE = 0.2;

    /** No share falls below this, so that it can recover. */
    private static final double LEAST_SHARE = 1e-30;

    /** The bound is a difference of sums of about the intercept's size, and stays clear of their rounding. */
    private static final double MARGIN = 1e-11;

    private final Tangents tangents;
    private final double[][] reducedCosts;
    private final double root;

    /** The checkpoint throws to give up. */
    ConvexBound(Line line, Runnable checkpoint) {
        this.tangents = new Tangents(line);
        this.reducedCosts = new double[line.nodes()][line.reaches().length];
        descend(line, checkpoint);
        tangents.writeCosts(reducedCosts);
        this.root =
                tangents.intercept() * (1 - MARGIN) + Assignment.reduce(reducedCosts, line.kindOfItem(), checkpoint);
    }

    static boolean isAffordable(Line line) {
        return line.nodes() <= MOST_NODES && workForAStep(line) <= MOST_WORK_FOR_A_STEP;
    }

    private static double workForAStep(Line line) {
        return (double) line.nodes() * line.reaches().length * (line.longestReach() + 1);
    }

    private void descend(Line line, Runnable checkpoint) {
        int[] stock = line.stock();
        double[][] shares = new double[line.nodes()][stock.length];
        for (double[] row : shares) {
            Arrays.setAll(row, kind -> (double) stock[kind] / shares.length);
        }
        double[][] changes = new double[2][tangents.events()];
        double[] kindPrices = new double[stock.length];
        double stride = LONGEST_STRIDE;
        int steps = (int) Math.min(MOST_STEPS, WORK / workForAStep(line));
        for (int step = 0; step < steps; step++) {
            checkpoint.run();
            tangents.aimAt(shares, changes[step & 1]);
            boolean overshot = Chain.worth(changes[0], changes[1], 0) < 0;
            stride = Math.min(LONGEST_STRIDE, stride * (overshot ? 0.7 : 1.05));
            double rate = stride * shares.length / tangents.touchingValue();
            if (!Double.isFinite(rate)) {
                return;
            }
            tangents.writeCosts(reducedCosts);
            favourCheap(shares, kindPrices, rate);
            for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
                double[] scales = balance(shares, stock);
                // The prices remember what balancing had to undo, so that the next step needs less of it.
                Arrays.setAll(kindPrices, kind -> kindPrices[kind] + Math.log(scales[kind]) / rate);
            }
        }
    }

    private void favourCheap(double[][] shares, double[] kindPrices, double rate) {
        for (int node = 0; node < shares.length; node++) {
            double[] costs = reducedCosts[node];
            double least = Double.POSITIVE_INFINITY;
            for (int kind = 0; kind < costs.length; kind++) {
                costs[kind] -= kindPrices[kind];
                least = Math.min(least, costs[kind]);
            }
            for (int kind = 0; kind < costs.length; kind++) {
                shares[node][kind] = shares[node][kind] * Math.exp(rate * (least - costs[kind])) + LEAST_SHARE;
            }
        }
    }

    /** Scales the shares so that each node is full, and then so that each kind is used up. Returns the latter scales. */
    private static double[] balance(double[][] shares, int[] stock) {
        double[] used = new double[stock.length];
        for (double[] row : shares) {
            double sum = 0;
            for (double share : row) {
                sum += share;
            }
            double scale = 1 / sum;
            for (int kind = 0; kind < row.length; kind++) {
                row[kind] *= scale;
                used[kind] += row[kind];
            }
        }
        Arrays.setAll(used, kind -> stock[kind] / used[kind]);
        for (double[] row : shares) {
            for (int kind = 0; kind < row.length; kind++) {
                row[kind] *= used[kind];
            }
        }
        return used;
    }

    /** The least total of all tangents. */
    double root() {
        return root;
    }

    /** The least total of the tangents past a node that has just been filled, from that of those from the node on. */
    double past(int node, int[] kinds, double fromNodeOn) {
        return fromNodeOn + reducedCosts[node][kinds[node]] - tangents.valueAt(node, kinds);
    }

    /** The bound on a partial design, from its vector of the {@link ExpenseChain} and the tangents still ahead. */
    double least(double[] vector, double ahead) {
        double loadPaid = tangents.cheapestLoad() * vector[ExpenseChain.GAP];
        return (vector[ExpenseChain.SPENT] * (1 - MARGIN) - loadPaid) + ahead;
    }
}
