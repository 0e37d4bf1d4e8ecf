package org.relopt.kit.internal.diagram;

import java.util.Arrays;

/**
 * A pass in one loop over the nodes that make a decision. It keeps their values, and starts at the deepest group
 * whose odds have changed.
 */
public final class FlatPass implements DiagramPass {
    private static final int FIELDS = 3;

    /** Below this many nodes, looking for the change costs more than it saves. */
    private static final int WORTH_RESUMING = 64;

    private final Nodes nodes;
    private final double[][] values;
    private final double[][] lastOdds;

    /** The deciding nodes, deepest first, numbered from 2. Immutable. */
    public static final class Nodes {
        /** For each node: where its group's odds are, its child on failure, and its child on success. */
        private final int[] fields;

        private final int[] levelStarts;
        private final int root;

        public Nodes(DecisionDiagram diagram) {
            int[] found = new int[FIELDS * (diagram.size() + 2)];
            levelStarts = new int[diagram.depth()];
            int count = 2;
            int[] below = {DecisionDiagram.FAILS, DecisionDiagram.WORKS};
            for (int index = diagram.depth() - 1; index >= 0; index--) {
                DecisionDiagram.Level level = diagram.level(index);
                levelStarts[diagram.depth() - 1 - index] = count;
                int[] numbers = new int[level.width()];
                for (int node = 0; node < numbers.length; node++) {
                    numbers[node] = below[level.ifFailed()[node]];
                    if (level.decides(node)) {
                        found[FIELDS * count] = 2 * level.group();
                        found[FIELDS * count + 1] = numbers[node];
                        found[FIELDS * count + 2] = below[level.ifWorking()[node]];
                        numbers[node] = count++;
                    }
                }
                below = numbers;
            }
            fields = Arrays.copyOf(found, FIELDS * count);
            root = below[diagram.root()];
        }
    }

    public FlatPass(Nodes nodes, int groups) {
        this.nodes = nodes;
        this.values = new double[2][nodes.fields.length / FIELDS];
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
        for (int node : nodes.levelStarts) {
            int at = nodes.fields[FIELDS * node];
            if (odds[at] != last[at] || odds[at + 1] != last[at + 1]) {
                System.arraycopy(odds, 0, last, 0, odds.length);
                return node;
            }
        }
        return Integer.MAX_VALUE;
    }
}
