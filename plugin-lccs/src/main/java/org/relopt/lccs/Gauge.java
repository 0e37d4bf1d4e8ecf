package org.relopt.lccs;

/** Follows one cursor down the line and bounds one metric at one end. */
abstract class Gauge {
    private final Chain chain;
    private final Reach[] reaches;

    /** The chain's vector before each node. */
    final double[][] vectors;

    private Gauge(Line line, Chain chain) {
        this.chain = chain;
        this.reaches = line.reaches();
        this.vectors = chain.newVectors(line.nodes());
    }

    /** Takes note of the kind at a node. The nodes before it have been filled. */
    void fill(int node, int[] kinds) {
        chain.advance(node, reaches[kinds[node]], vectors[node], vectors[node + 1]);
    }

    /** Narrows the ranges for the designs that share the nodes filled so far. */
    abstract void narrow(int filled, double[] low, double[] high);

    /** Reads a table of completions. */
    static final class OfCompletions extends Gauge {
        private final Completions table;
        private final int metric;
        private final int sign;
        private final int[] remainders;

        /** The table bounds the metric times the sign. */
        OfCompletions(Line line, Chain chain, Completions table, int metric, int sign) {
            super(line, chain);
            this.table = table;
            this.metric = metric;
            this.sign = sign;
            this.remainders = new int[line.nodes() + 1];
            remainders[0] = table.groups().remainders() - 1;
        }

        @Override
        void fill(int node, int[] kinds) {
            super.fill(node, kinds);
            remainders[node + 1] = remainders[node] - table.groups().stride(kinds[node]);
        }

        @Override
        void narrow(int filled, double[] low, double[] high) {
            double bound = Math.abs(table.least(remainders[filled], vectors[filled]));
            if (sign > 0) {
                low[metric] = Math.max(low[metric], bound);
            } else {
                high[metric] = Math.min(high[metric], bound);
            }
        }
    }

    /** Reads the convex bound on the expected expense. */
    static final class OfTangents extends Gauge {
        private final ConvexBound bound;
        private final double[] ahead;

        OfTangents(Line line, Chain chain, ConvexBound bound) {
            super(line, chain);
            this.bound = bound;
            this.ahead = new double[line.nodes() + 1];
            ahead[0] = bound.root();
        }

        @Override
        void fill(int node, int[] kinds) {
            super.fill(node, kinds);
            ahead[node + 1] = bound.past(node, kinds, ahead[node]);
        }

        @Override
        void narrow(int filled, double[] low, double[] high) {
            double[] vector = vectors[filled];
            double least = vector[ExpenseChain.SPENT];
            if (filled < ahead.length - 1) {
                least = Math.max(least, bound.least(vector, ahead[filled]));
            }
            low[LccsProblem.EXPENSE] = Math.max(low[LccsProblem.EXPENSE], least);
        }
    }
}
