package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.api.TooLargeException;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;

/** Builds the decision diagram of path sets as the union of a chain of nodes for each path. */
public final class PathCompiler {
    private static final int FIRST_ALLOWANCE = 16_000;
    private static final int MOST_STEPS = 4_096_000;
    private static final int MOST_NESTING = 2_000;

    private final int[] order;
    private final int allowance;
    private final long[] key = new long[2];

    /** A node is its pair of children, then its level. */
    private final StateTable nodes = new StateTable();

    private final StateTable unions = new StateTable();
    private int[] unionResults = new int[16];

    private PathCompiler(int[] order, int allowance) {
        this.order = order;
        this.allowance = allowance;
        key[1] = order.length;
        nodes.add(key, 2);
        key[0] = (1L << 32) | 1;
        nodes.add(key, 2);
    }

    /** The smallest diagram among some orders of the groups. A growing allowance keeps a bad order cheap. */
    public static DecisionDiagram compile(int[][] paths, List<int[]> orders) {
        for (int allowance = FIRST_ALLOWANCE; ; allowance *= 16) {
            DecisionDiagram best = null;
            TooLargeException refusal = null;
            for (int[] order : orders) {
                try {
                    DecisionDiagram diagram = new PathCompiler(order, allowance).build(paths);
                    if (allowance == MOST_STEPS) {
                        return diagram;
                    }
                    best = best == null || diagram.size() < best.size() ? diagram : best;
                } catch (TooLargeException tooLarge) {
                    refusal = tooLarge;
                }
            }
            if (best != null) {
                return best;
            }
            if (refusal != null && allowance == MOST_STEPS) {
                throw refusal;
            }
        }
    }

    private DecisionDiagram build(int[][] paths) {
        int[] levelOf = new int[order.length];
        for (int level = 0; level < order.length; level++) {
            levelOf[order[level]] = level;
        }
        int[][] chains = new int[paths.length][];
        for (int row = 0; row < paths.length; row++) {
            chains[row] = new int[paths[row].length];
            for (int place = 0; place < chains[row].length; place++) {
                chains[row][place] = levelOf[paths[row][place]];
            }
            Arrays.sort(chains[row]);
        }
        Arrays.sort(chains, Arrays::compare);
        return inLevels(unionOf(chains, 0, chains.length, 0));
    }

    /** Of a run of sorted chains that agree before {@code place}, the union of what comes from there on. */
    private int unionOf(int[][] chains, int from, int to, int place) {
        int result = DecisionDiagram.WORKS;
        if (to - from == 1 || chains[from].length == place) {
            for (int index = chains[from].length - 1; index >= place; index--) {
                result = node(chains[from][index], DecisionDiagram.FAILS, result);
            }
            return result;
        }
        checkNesting(place);
        result = DecisionDiagram.FAILS;
        for (int end = to, start = to - 1; end > from; end = start--) {
            int level = chains[start][place];
            while (start > from && chains[start - 1][place] == level) {
                start--;
            }
            result = node(level, result, union(result, unionOf(chains, start, end, place + 1), place));
        }
        return result;
    }

    private static void checkNesting(int nesting) {
        if (nesting > MOST_NESTING) {
            throw DecisionDiagram.tooLarge("2,000 groups in overlapping paths (links have no such limit)");
        }
    }

    private int union(int one, int other, int nesting) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        if (low == DecisionDiagram.FAILS || low == high) {
            return high;
        }
        if (low == DecisionDiagram.WORKS) {
            return low;
        }
        checkNesting(nesting);
        int known = unions.size();
        key[0] = ((long) low << 32) | high;
        int number = unions.add(key, 1);
        if (number < known) {
            return unionResults[number];
        }
        if (number == unionResults.length) {
            unionResults = Arrays.copyOf(unionResults, 2 * number);
        }
        int level = Math.min(levelOf(low), levelOf(high));
        int ifFailed = union(child(low, level, false), child(high, level, false), nesting + 1);
        int ifWorking = union(child(low, level, true), child(high, level, true), nesting + 1);
        int result = node(level, ifFailed, ifWorking);
        unionResults[number] = result;
        return result;
    }

    private int node(int level, int ifFailed, int ifWorking) {
        if (nodes.size() + unions.size() > allowance) {
            throw DecisionDiagram.tooLarge("4,096,000 steps to join the paths");
        }
        key[0] = ((long) ifFailed << 32) | ifWorking;
        key[1] = level;
        return ifFailed == ifWorking ? ifFailed : nodes.add(key, 2);
    }

    private int levelOf(int node) {
        nodes.read(node, key);
        return (int) key[1];
    }

    private int child(int node, int level, boolean working) {
        return levelOf(node) > level ? node : (int) (nodes.first(node) >>> (working ? 0 : 32));
    }

    /** Repeats a node on each level that its edge skips. */
    private DecisionDiagram inLevels(int root) {
        List<Level> levels = new ArrayList<>();
        StateTable here = new StateTable();
        StateTable next = new StateTable();
        startLevel(here);
        int rootNumber = numberIn(here, root);
        long total = 0;
        for (int index = 0; index < order.length; index++) {
            Level level = Level.ofWidth(order[index], here.size());
            total += here.size();
            if (total > DecisionDiagram.MOST_NODES) {
                throw DecisionDiagram.tooLarge("20,000,000 nodes");
            }
            startLevel(next);
            for (int number = 2; number < here.size(); number++) {
                int node = (int) here.first(number);
                level.ifFailed()[number] = numberIn(next, child(node, index, false));
                level.ifWorking()[number] = numberIn(next, child(node, index, true));
            }
            levels.add(level);
            StateTable done = here;
            here = next;
            next = done;
        }
        return DecisionDiagram.reduce(levels, rootNumber);
    }

    private void startLevel(StateTable level) {
        level.clear(level.size());
        numberIn(level, DecisionDiagram.FAILS);
        numberIn(level, DecisionDiagram.WORKS);
    }

    private int numberIn(StateTable level, int node) {
        key[0] = node;
        return level.add(key, 1);
    }
}
