package org.relopt.kit.internal.diagram;

import java.util.Arrays;

/**
 * A pass in one loop over the nodes that make a decision. It keeps their values, and starts at the deepest group
 * whose odds have changed.
 */
final class FlatPass implements DiagramPass {
    private static final int FIELDS = Bdd.FIELDS;

    /** Below this many nodes, looking for the change costs more than it saves. */
    private static final int WORTH_RESUMING = 64;

    private final Bdd nodes;
    private final double[][] values;
    private final double[][] lastOdds;

    FlatPass(Bdd nodes, int groups) {
        this.nodes = nodes;
        this.values = new double[2][nodes.size()];
        this.lastOdds = new double[2][2 * groups];
        for (int terminal = 0; terminal < 2; terminal++) {
            values[terminal][terminal] = 1;
            Arrays.fill(lastOdds[terminal], -1);
        }
    }

    @Override
    public double probability(int terminal, double[] odds) {
        double[] value = values[terminal];
        int[] fields = nodes.fields;
        int start = value.length < WORTH_RESUMING ? 2 : firstStale(odds, lastOdds[terminal]);
        for (int node = start; node < value.length; node++) {
            int at = fields[FIELDS * node];
            value[node] = odds[at] * value[fields[FIELDS * node + 1]] + odds[at + 1] * value[fields[FIELDS * node + 2]];
        }
        return value[nodes.root];
    }

    private int firstStale(double[] odds, double[] last) {
        for (int level = nodes.order.length - 1; level >= 0; level--) {
            int at = 2 * nodes.order[level];
            if (odds[at] != last[at] || odds[at + 1] != last[at + 1]) {
                System.arraycopy(odds, 0, last, 0, last.length);
                return nodes.starts[level];
            }
        }
        return Integer.MAX_VALUE;
    }
}
