package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.relopt.kit.internal.diagram.table.WordTable;

/**
 * The structure function as a binary decision diagram with a level for each group that matters. Every edge leads to
 * the next level, nodes are numbered within their level, and no two nodes of a level stand for the same function. Nodes
 * 0 and 1 of every level, and of the one past the last, are the two outcomes. Immutable.
 */
public final class DecisionDiagram {
    public static final int FAILS = 0;
    public static final int WORKS = 1;

    private final Level[] levels;
    private final int root;

    /** The child of each node for either state of one group. */
    public record Level(int group, int[] ifFailed, int[] ifWorking) {
        /** A level with room for so many nodes, of which the outcomes are set. */
        public static Level ofWidth(int group, int width) {
            Level level = new Level(group, new int[width], new int[width]);
            level.ifFailed[WORKS] = WORKS;
            level.ifWorking[WORKS] = WORKS;
            return level;
        }

        /** A level with a node for each word of a table: its child on failure in the high half, the other in the low. */
        static Level ofPairs(int group, WordTable pairs) {
            Level level = ofWidth(group, pairs.size());
            for (int node = 0; node < pairs.size(); node++) {
                level.ifFailed[node] = (int) (pairs.get(node) >>> 32);
                level.ifWorking[node] = (int) pairs.get(node);
            }
            return level;
        }

        public int width() {
            return ifFailed.length;
        }

        public int[] children(boolean working) {
            return working ? ifWorking : ifFailed;
        }

        boolean decides(int node) {
            return ifFailed[node] != ifWorking[node];
        }

        /** Gives each node but the outcomes the mean of its children's values. */
        void pull(double[] odds, double[] below, double[] values) {
            double failure = odds[2 * group];
            double success = odds[2 * group + 1];
            for (int node = 2; node < ifFailed.length; node++) {
                values[node] = failure * below[ifFailed[node]] + success * below[ifWorking[node]];
            }
        }

        /** Overwrites {@code below} with the probability of arriving at each node of the next level. */
        public void push(double failure, double success, double[] arrivals, double[] below) {
            Arrays.fill(below, 0);
            below[FAILS] = arrivals[FAILS];
            below[WORKS] = arrivals[WORKS];
            for (int node = 2; node < ifFailed.length; node++) {
                below[ifFailed[node]] += failure * arrivals[node];
                below[ifWorking[node]] += success * arrivals[node];
            }
        }
    }

    private DecisionDiagram(List<Level> levels, int root) {
        this.levels = levels.toArray(new Level[0]);
        this.root = root;
    }

    /** Merges equal nodes and drops levels that decide nothing. It empties the list, to free each level early. */
    static DecisionDiagram reduce(List<Level> raw, int root) {
        List<Level> kept = new ArrayList<>();
        int[] below = {FAILS, WORKS};
        WordTable pairs = new WordTable();
        while (!raw.isEmpty()) {
            Level level = raw.remove(raw.size() - 1);
            int[] numbers = new int[level.width()];
            boolean decides = false;
            for (int node = 0; node < numbers.length; node++) {
                numbers[node] = below[level.ifFailed[node]];
                decides |= numbers[node] != below[level.ifWorking[node]];
            }
            if (decides) {
                pairs.clear(numbers.length);
                for (int node = 0; node < numbers.length; node++) {
                    numbers[node] = pairs.add(((long) numbers[node] << 32) | below[level.ifWorking[node]]);
                }
                kept.add(Level.ofPairs(level.group, pairs));
            }
            below = numbers;
        }
        Collections.reverse(kept);
        return new DecisionDiagram(kept, below[root]);
    }

    /** The same function with a level and the next one in each other's places. */
    public DecisionDiagram swapped(int index) {
        Level upper = levels[index];
        Level lower = levels[index + 1];
        Level newUpper = Level.ofWidth(lower.group, upper.width());
        WordTable pairs = new WordTable();
        for (int node = 0; node < upper.width(); node++) {
            for (boolean working : new boolean[] {false, true}) {
                int[] children = lower.children(working);
                newUpper.children(working)[node] =
                        pairs.add(((long) children[upper.ifFailed[node]] << 32) | children[upper.ifWorking[node]]);
            }
        }
        List<Level> all = new ArrayList<>(List.of(levels));
        all.set(index, newUpper);
        all.set(index + 1, Level.ofPairs(upper.group, pairs));
        return new DecisionDiagram(all, root);
    }

    /** The same diagram with group g renamed to {@code groups[g]}. */
    DecisionDiagram withGroups(int[] groups) {
        List<Level> all = new ArrayList<>();
        for (Level level : levels) {
            all.add(new Level(groups[level.group], level.ifFailed, level.ifWorking));
        }
        return new DecisionDiagram(all, root);
    }

    /** For each group, whether it has a level. */
    public boolean[] groupsAmong(int groups) {
        boolean[] present = new boolean[groups];
        for (Level level : levels) {
            present[level.group] = true;
        }
        return present;
    }

    /** The same function with a level, at the end, for each group that has none. */
    public DecisionDiagram withAllOf(int groups) {
        boolean[] present = groupsAmong(groups);
        List<Level> all = new ArrayList<>(List.of(levels));
        for (int group = 0; group < groups; group++) {
            if (!present[group]) {
                all.add(Level.ofWidth(group, 2));
            }
        }
        return new DecisionDiagram(all, root);
    }

    public int root() {
        return root;
    }

    public int depth() {
        return levels.length;
    }

    public Level level(int index) {
        return levels[index];
    }

    /** The number of nodes at a level, or at the one past the last. */
    public int width(int index) {
        return index == levels.length ? 2 : levels[index].width();
    }

    int greatestWidth() {
        int greatest = 2;
        for (Level level : levels) {
            greatest = Math.max(greatest, level.width());
        }
        return greatest;
    }

    /** The number of nodes other than outcomes. */
    public int size() {
        int size = 0;
        for (Level level : levels) {
            size += level.width() - 2;
        }
        return size;
    }
}
