package org.relopt.lccs.internal.bound;

import java.util.Arrays;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.markov.Costs;
import org.relopt.lccs.internal.markov.Reach;

/**
 * A function below the expected expense that is linear in which kind stands where.
 *
 * <p>Each node has two <em>events</em>: a gap there, and the end of a gap there. Every gap ends, so the cheapest load
 * can be charged to its end. An event's probability is a product of one factor for each element within reach, or
 * exp(−D) with the <em>depth</em> D = −Σ log factor. For any d, exp(−D) ≥ exp(−d)·(1 + d − D). Each d starts at 0, and
 * {@link #aimAt} moves them.
 */
final class Tangents {
    private static final int EVENTS_AT_A_NODE = 2;

    /** Beyond this depth an event weighs nothing. */
    private static final double DEEPEST = 600;

    /** By event of a node, by how far behind the node the element stands, and by kind. */
    private final double[][][] logs;

    private final double cheapestLoad;
    private final double[] prices;
    private final double[] depths;
    private final double[] slopes;

    Tangents(Line line) {
        Reach[] reaches = line.reaches();
        int longest = line.longestReach();
        double[][] ofGap = new double[longest][reaches.length];
        double[][] ofEnd = new double[longest + 1][];
        for (int behind = 0; behind < longest; behind++) {
            for (int kind = 0; kind < reaches.length; kind++) {
                ofGap[behind][kind] = -Math.log(reaches[kind].atMost()[behind]);
            }
            ofEnd[behind + 1] = ofGap[behind];
        }
        ofEnd[0] = Arrays.stream(reaches)
                .mapToDouble(reach -> -Math.log(reach.works()))
                .toArray();
        this.logs = new double[][][] {ofGap, ofEnd};

        Costs costs = line.costs();
        this.cheapestLoad = Arrays.stream(costs.load()).min().orElseThrow();
        this.prices = new double[EVENTS_AT_A_NODE * line.nodes()];
        for (int node = 0; node < line.nodes(); node++) {
            prices[EVENTS_AT_A_NODE * node] = costs.transport()[node];
            prices[EVENTS_AT_A_NODE * node + 1] = node == 0 ? 0 : costs.unload()[node] + cheapestLoad;
        }
        prices[0] += costs.load()[0] - cheapestLoad;
        prices[prices.length - EVENTS_AT_A_NODE] += cheapestLoad;
        this.depths = new double[prices.length];
        this.slopes = prices.clone();
    }

    /** What the tangents charge for a gap only at its end. */
    double cheapestLoad() {
        return cheapestLoad;
    }

    /** The function's value if every factor were 1. */
    double intercept() {
        double sum = 0;
        for (int event = 0; event < prices.length; event++) {
            sum += slopes[event] * cap(event);
        }
        return sum;
    }

    /** A factor's logarithm is cut off where it alone takes the tangent to 0, which makes a factor of 0 harmless. */
    private double cap(int event) {
        return 1 + depths[event];
    }

    /** Overwrites, by node and kind, what standing there adds to the {@link #intercept}. None is positive. */
    void writeCosts(double[][] costs) {
        for (double[] row : costs) {
            Arrays.fill(row, 0);
        }
        for (int event = 0; event < prices.length; event++) {
            int node = event / EVENTS_AT_A_NODE;
            double[][] factors = logs[event % EVENTS_AT_A_NODE];
            double slope = slopes[event];
            double cap = cap(event);
            for (int behind = Math.min(node, factors.length - 1); behind >= 0; behind--) {
                double[] row = costs[node - behind];
                double[] log = factors[behind];
                for (int kind = 0; kind < row.length; kind++) {
                    row[kind] -= slope * Math.min(log[kind], cap);
                }
            }
        }
    }

    /** The tangents of one node's events, for the kinds up to that node. */
    double valueAt(int node, int[] kinds) {
        double value = 0;
        for (int event = EVENTS_AT_A_NODE * node; event < EVENTS_AT_A_NODE * (node + 1); event++) {
            double[][] factors = logs[event % EVENTS_AT_A_NODE];
            double cap = cap(event);
            double height = cap;
            for (int behind = Math.min(node, factors.length - 1); behind >= 0; behind--) {
                height -= Math.min(factors[behind][kinds[node - behind]], cap);
            }
            value += slopes[event] * height;
        }
        return value;
    }

    /**
     * Makes the tangents touch at a fractional design.
     *
     * @param shares by node, the share of each kind
     * @param changes overwritten with how far each depth moved, weighted by the root of its slope
     */
    void aimAt(double[][] shares, double[] changes) {
        for (int event = 0; event < prices.length; event++) {
            int node = event / EVENTS_AT_A_NODE;
            double[][] factors = logs[event % EVENTS_AT_A_NODE];
            double cap = cap(event);
            double depth = 0;
            for (int behind = Math.min(node, factors.length - 1); behind >= 0; behind--) {
                double[] row = shares[node - behind];
                double[] log = factors[behind];
                for (int kind = 0; kind < row.length; kind++) {
                    depth += row[kind] * (log[kind] < cap ? log[kind] : cap);
                }
            }
            depth = Math.min(depth, DEEPEST);
            slopes[event] = prices[event] * Math.exp(-depth);
            changes[event] = Math.sqrt(slopes[event]) * (depth - depths[event]);
            depths[event] = depth;
        }
    }

    int events() {
        return prices.length;
    }

    /** The events' expected expense where the tangents touch. */
    double touchingValue() {
        return Arrays.stream(slopes).sum();
    }
}
