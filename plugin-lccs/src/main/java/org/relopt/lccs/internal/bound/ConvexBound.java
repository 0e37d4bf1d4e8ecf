package org.relopt.lccs.internal.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.relopt.api.Team;
import org.relopt.kit.internal.chain.ChainBound;
import org.relopt.kit.internal.chain.ChainCursor;
import org.relopt.kit.internal.chain.CompiledChain;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;
import org.relopt.lccs.internal.markov.ExpenseChain;
import org.relopt.lccs.internal.markov.FlowChain;
import org.relopt.lccs.internal.markov.Reach;

/**
 * Bounds the expected expense of a long line from below. It lets nodes hold fractions of elements, finds a nearly best
 * such design by mirror descent (Beck and Teboulle 2003), and solves the assignment problem of the {@link Tangents} there. The bound is valid
 * however far the descent got.
 */
public final class ConvexBound {
    private static final int MOST_NODES = 1000;

    /** Up to so many designs, a table that tells all items apart is tighter. */
    private static final double MOST_DESIGNS_FOR_A_TABLE_ALONE = 1e12;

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
    private static final double MARGIN = Tolerances.PRUNING;

    private final Line line;
    private final Tangents tangents;
    private final double[][] reducedCosts;
    private final double root;

    /** The checkpoint throws to give up. */
    public ConvexBound(Line line, Runnable checkpoint) {
        this.line = line;
        this.tangents = new Tangents(line);
        this.reducedCosts = new double[line.nodes()][line.reaches().length];
        descend(line, checkpoint);
        tangents.writeCosts(reducedCosts);
        this.root =
                tangents.intercept() * (1 - MARGIN) + Assignment.reduce(reducedCosts, line.kindOfItem(), checkpoint);
    }

    /** The bound, if the goal pulls the expense down and the line is long enough to need it, but not too long. */
    public static Optional<Supplier<ChainBound>> of(Line line, CompiledChain<?> chain, Team team) {
        boolean wanted = chain.ranking().pull(LineMetrics.EXPENSE).down()
                && chain.stock().designs() > MOST_DESIGNS_FOR_A_TABLE_ALONE;
        return wanted && line.nodes() <= MOST_NODES && workForAStep(line) <= MOST_WORK_FOR_A_STEP
                ? Optional.of(new ConvexBound(line, team::checkpoint)::newBound)
                : Optional.empty();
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
            boolean overshot = FlowChain.dot(changes[0], changes[1]) < 0;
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

    /** For one cursor. The chain numbers its kinds as the line does, in the order of their first items. */
    public ChainBound newBound() {
        ExpenseChain chain = line.expenseChain();
        Reach[] reaches = line.reaches();
        double[][] vectors = chain.newVectors(line.nodes());
        int[] kinds = new int[line.nodes()];
        // By node: the least total of the tangents from there on.
        double[] ahead = new double[line.nodes() + 1];
        ahead[0] = root;
        return new ChainBound() {
            @Override
            public void moved(int node, int kind) {
                kinds[node] = kind;
                chain.advance(node, reaches[kind], vectors[node], vectors[node + 1]);
                ahead[node + 1] = ahead[node] + reducedCosts[node][kind] - tangents.valueAt(node, kinds);
            }

            @Override
            public boolean narrow(ChainCursor<?> cursor, double[] low, double[] high) {
                int filled = cursor.depth();
                double least = vectors[filled][ExpenseChain.SPENT];
                if (filled < kinds.length) {
                    double loadPaid = tangents.cheapestLoad() * vectors[filled][ExpenseChain.GAP];
                    least = Math.max(least, (least * (1 - MARGIN) - loadPaid) + ahead[filled]);
                }
                low[LineMetrics.EXPENSE] = Math.max(low[LineMetrics.EXPENSE], least);
                return true;
            }
        };
    }
}
