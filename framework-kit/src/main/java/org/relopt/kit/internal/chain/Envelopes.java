package org.relopt.kit.internal.chain;

/**
 * A few suffixes that lie below many: each of those is, in every state, at least one of these. A large set is the leaves
 * of a binary tree in which each node lies below its children, so a look-up skips most of them.
 */
final class Envelopes {
    static final int[] NO_TREE = {};

    /** End to end. */
    final double[] leaves;

    private final double[] nodes;

    /** For each node of the tree, the first of its two children, or 0 for a leaf. */
    private final int[] children;

    Envelopes(double[] leaves, double[] nodes, int[] children) {
        this.leaves = leaves;
        this.nodes = nodes;
        this.children = children;
    }

    /**
     * The least value of a prefix with any envelope, or the ceiling if that is lower.
     *
     * @param enough a value below which any answer will do, so that the search can stop
     */
    double least(int states, double[] prefix, double ceiling, double enough) {
        if (children.length > 0) {
            return below(0, states, prefix, ceiling, enough);
        }
        double least = ceiling;
        for (int at = 0; at < leaves.length && least >= enough; at += states) {
            least = Math.min(least, Criterion.value(states, prefix, 0, leaves, at));
        }
        return least;
    }

    private double below(int node, int states, double[] prefix, double ceiling, double enough) {
        double value = Criterion.value(states, prefix, 0, nodes, node * states);
        if (value >= ceiling || children[node] == 0) {
            return Math.min(value, ceiling);
        }
        double least = below(children[node], states, prefix, ceiling, enough);
        return least < enough ? least : below(children[node] + 1, states, prefix, least, enough);
    }
}
