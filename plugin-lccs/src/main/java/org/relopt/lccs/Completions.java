package org.relopt.lccs;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relopt.api.Team;

/**
 * Bounds from below what the rest of the line adds, by dynamic programming over the items left.
 *
 * <p>The outcome of one order of those items is linear in the chain's vector, so the order is a vector of values too.
 * For each {@linkplain Groups remainder} this keeps a few {@link Envelopes} of the vectors of all orders. The bound is
 * exact where dominance leaves no more orders than there is room for.
 */
final class Completions {
    /** Threads share the table in about so many blocks of consecutive remainders, unless those would be tiny. */
    private static final int BLOCKS = 256;

    private static final int SMALLEST_BLOCK = 32;

    private final Line line;
    private final Chain chain;
    private final TablePlan plan;
    private final Groups groups;

    /** For each remainder, its vectors laid end to end: an array for each would keep the garbage collector busy. */
    private final double[][] envelopes;

    /**
     * Builds the table.
     *
     * @param outcomes what each state is worth at the destination
     */
    Completions(Line line, Chain chain, TablePlan plan, double[] outcomes, Team team) {
        this.line = line;
        this.chain = chain;
        this.plan = plan;
        this.groups = plan.groups();
        this.envelopes = new double[groups.remainders()][];
        envelopes[0] = outcomes;
        Reach[] average = new Reach[line.nodes()];
        Arrays.fill(average, Reach.mixture(line.reaches(), line.stock()));
        double[][] typical = chain.walk(average);
        int block = groups.strideFrom(Math.max(SMALLEST_BLOCK, envelopes.length / BLOCKS));
        // A block reads only itself and blocks that start with fewer items left.
        for (List<Integer> starts : IntStream.range(0, envelopes.length / block)
                .mapToObj(index -> index * block)
                .collect(Collectors.groupingBy(groups::itemsLeft, TreeMap::new, Collectors.toList()))
                .values()) {
            team.share(starts.size(), part -> fill(starts.get(part), block, typical, team));
        }
    }

    private void fill(int start, int length, double[][] typical, Team team) {
        Reach[] reaches = line.reaches();
        Envelopes orders = new Envelopes(plan.width(), plan.width() * reaches.length, chain.mostStates(line.nodes()));
        int[] kinds = new int[reaches.length];
        double[] after = new double[chain.mostStates(line.nodes())];
        for (int remainder = Math.max(1, start); remainder < start + length; remainder++) {
            team.checkpoint();
            int node = line.nodes() - groups.itemsLeft(remainder);
            int states = chain.states(node + 1);
            int count = groups.kindsLeft(remainder, kinds);
            for (int index = 0; index < count; index++) {
                double[] later = envelopes[remainder - groups.stride(kinds[index])];
                for (int at = 0; at < later.length; at += states) {
                    System.arraycopy(later, at, after, 0, states);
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
        double[] vectors = envelopes[remainder];
        for (int at = 0; at < vectors.length; at += vector.length) {
            least = Math.min(least, Chain.worth(vector, vectors, at));
        }
        return least;
    }
}
