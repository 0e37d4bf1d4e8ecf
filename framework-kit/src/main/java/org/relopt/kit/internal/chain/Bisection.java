package org.relopt.kit.internal.chain;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.relopt.kit.internal.proof.Tolerances;

/**
 * Covers suffixes with {@link Envelopes}, for one thread. A cluster's envelope is its minimum in each state. It starts
 * with one cluster, and keeps halving the one whose envelope promises most that no member can keep. Some prefixes serve
 * as guides to that; they decide how tight the cover is, and never whether it holds.
 */
final class Bisection {
    private static final int MOST_WITHOUT_A_TREE = 32;

    /** The share of a value by which an envelope must lie above another to count e times less. */
    private static final double TEMPERATURE = 0.003;

    /** The members in a range of {@link #order}, to be parted at a value in a state. */
    private record Cluster(int node, int from, int to, int state, double cut, double priority)
            implements Comparable<Cluster> {
        @Override
        public int compareTo(Cluster other) {
            return Double.compare(priority, other.priority);
        }
    }

    private final PriorityQueue<Cluster> open = new PriorityQueue<>();
    private double[] suffixes = {};
    private int[] order = {};
    private double[] nodes = {};
    private int[] children = {};
    private int states;
    private int nodeCount;
    private double temperature;

    /** Room for so many values, into which the caller writes the suffixes end to end. */
    double[] room(int length) {
        if (suffixes.length < length) {
            suffixes = new double[length + length / 2];
        }
        return suffixes;
    }

    /**
     * Covers the first values of the {@link #room} with at most {@code width} envelopes.
     *
     * @param guides at least one prefix, end to end
     * @param ceiling an envelope that no guide takes below this is tight enough
     */
    Envelopes cover(int length, int stateCount, int width, double[] guides, double ceiling) {
        states = stateCount;
        int count = length / states;
        if (count <= 1) {
            double[] only = Arrays.copyOf(suffixes, length);
            return new Envelopes(only, only, Envelopes.NO_TREE);
        }
        reset(count, 2 * Math.min(width, count));
        int leaves = 1;
        addCluster(0, count, guides, leaves < width ? ceiling : Double.NEGATIVE_INFINITY);
        while (leaves < width && !open.isEmpty()) {
            Cluster cluster = open.remove();
            int middle = part(cluster);
            double stillOpenBelow = ++leaves < width ? ceiling : Double.NEGATIVE_INFINITY;
            children[cluster.node] = nodeCount;
            addCluster(middle, cluster.to, guides, stillOpenBelow);
            addCluster(cluster.from, middle, guides, stillOpenBelow);
        }
        double[] joined = new double[leaves * states];
        for (int node = 0, at = 0; node < nodeCount; node++) {
            if (children[node] == 0) {
                System.arraycopy(nodes, node * states, joined, at, states);
                at += states;
            }
        }
        return leaves <= MOST_WITHOUT_A_TREE
                ? new Envelopes(joined, joined, Envelopes.NO_TREE)
                : new Envelopes(joined, Arrays.copyOf(nodes, nodeCount * states), Arrays.copyOf(children, nodeCount));
    }

    private void reset(int count, int mostNodes) {
        order = order.length < count ? new int[2 * count] : order;
        children = children.length < mostNodes ? new int[mostNodes] : children;
        nodes = nodes.length < mostNodes * states ? new double[mostNodes * states] : nodes;
        for (int member = 0; member < count; member++) {
            order[member] = member * states;
        }
        open.clear();
        nodeCount = 0;
    }

    private void addCluster(int from, int to, double[] guides, double ceiling) {
        int node = nodeCount++;
        int envelope = node * states;
        children[node] = 0;
        System.arraycopy(suffixes, order[from], nodes, envelope, states);
        for (int member = from + 1; member < to; member++) {
            for (int state = 0, at = order[member]; state < states; state++) {
                nodes[envelope + state] = Math.min(nodes[envelope + state], suffixes[at + state]);
            }
        }
        if (to - from == 1 || ceiling == Double.NEGATIVE_INFINITY) {
            return;
        }
        int guide = -1;
        double promised = ceiling;
        for (int at = 0; at < guides.length; at += states + 1) {
            double value = Criterion.value(states, guides, at, nodes, envelope);
            if (value < promised) {
                promised = value;
                guide = at;
            }
        }
        if (guide >= 0) {
            planCut(node, from, to, guides, guide, promised, ceiling);
        }
    }

    /** Cuts the state in which the envelope lies farthest below the member that is best for the guide. */
    private void planCut(int node, int from, int to, double[] guides, int guide, double promised, double ceiling) {
        int best = order[from];
        double kept = Double.POSITIVE_INFINITY;
        for (int member = from; member < to; member++) {
            double value = Criterion.value(states, guides, guide, suffixes, order[member]);
            if (value < kept) {
                kept = value;
                best = order[member];
            }
        }
        if (node == 0) {
            temperature = TEMPERATURE * Math.abs(Math.min(kept, ceiling)) + Double.MIN_NORMAL;
        }
        int envelope = node * states;
        int worst = 0;
        double greatest = 0;
        for (int state = 0; state < states; state++) {
            double loss = guides[guide + state] * (suffixes[best + state] - nodes[envelope + state]);
            if (loss > greatest) {
                greatest = loss;
                worst = state;
            }
        }
        double cut = (suffixes[best + worst] + nodes[envelope + worst]) / 2;
        if (kept - promised > Tolerances.REORDERING * Math.abs(kept) && cut > nodes[envelope + worst]) {
            // The gain is exp(−promised / T) − exp(−kept / T), and this is −T times its logarithm.
            double loss = (kept - promised) / temperature;
            double priority = loss > 8 ? promised : promised - temperature * Math.log(-Math.expm1(-loss));
            open.add(new Cluster(node, from, to, worst, cut, priority));
        }
    }

    /** Moves the members below the cut to the front, and returns where the others start. Neither side is empty. */
    private int part(Cluster cluster) {
        int middle = cluster.from;
        for (int member = cluster.from; member < cluster.to; member++) {
            int at = order[member];
            if (suffixes[at + cluster.state] < cluster.cut) {
                order[member] = order[middle];
                order[middle++] = at;
            }
        }
        return middle;
    }
}
