package org.relopt.lccs;

import java.util.Arrays;

/**
 * Bounds from below what the rest of the line adds, by dynamic programming over the items left.
 *
 * <p>The outcome of one order of those items is linear in the chain's vector, so the order is a vector of values too.
 * For each {@linkplain Groups remainder} this keeps a few {@link Envelopes} of the vectors of all orders. The bound is
 * exact where dominance leaves no more orders than there is room for.
 */
final class Completions {
    private final Groups groups;
    private final double[][][] envelopes;

    /**
     * Builds the table.
     *
     * @param outcomes what each state is worth at the destination
     * @param checkpoint throws to give up
     */
    Completions(Line line, Chain chain, TablePlan plan, double[] outcomes, Runnable checkpoint) {
        this.groups = plan.groups();
        this.envelopes = new double[groups.remainders()][][];
        envelopes[0] = new double[][] {outcomes};
        Reach[] reaches = line.reaches();
        Reach[] average = new Reach[line.nodes()];
        Arrays.fill(average, Reach.mixture(reaches, line.stock()));
        double[][] typical = chain.walk(average);
        Envelopes orders = new Envelopes(plan.width(), plan.width() * reaches.length, chain.mostStates(line.nodes()));
        int[] kinds = new int[reaches.length];
        for (int remainder = 1; remainder < envelopes.length; remainder++) {
            checkpoint.run();
            int node = line.nodes() - groups.itemsLeft(remainder);
            int count = groups.kindsLeft(remainder, kinds);
            for (int index = 0; index < count; index++) {
                for (double[] after : envelopes[remainder - groups.stride(kinds[index])]) {
                    chain.retreat(node, reaches[kinds[index]], after, orders.add());
                }
            }
            envelopes[remainder] = orders.cover(typical[node]);
        }
    }

    Groups groups() {
        return groups;
    }

    /** No order of the remainder ends below this, from a vector of the chain. */
    double least(int remainder, double[] vector) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] envelope : envelopes[remainder]) {
            least = Math.min(least, Chain.worth(vector, envelope, envelope.length));
        }
        return least;
    }
}
