package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.diagram.table.Limits;

/**
 * An ordered binary decision diagram whose edges may skip levels (Bryant 1986). Nodes 0 and 1 are the outcomes, and the
 * others follow level by level from the deepest. Immutable once built.
 */
final class Bdd {
    static final int FIELDS = 3;

    /** For each node: twice its group, its child on failure, and its child on success. */
    final int[] fields;

    /** The group of each level, from the top. Every level has a node. */
    final int[] order;

    /** The first node of each level. */
    final int[] starts;

    final int root;

    /** Collects nodes in any order of levels, each after its children. */
    static final class Builder {
        private int[] nodes = new int[8 * FIELDS];
        private int count = 2;

        int add(int level, int ifFailed, int ifWorking) {
            if (FIELDS * count == nodes.length) {
                Limits.checkNodes(count);
                nodes = Arrays.copyOf(nodes, FIELDS * Math.min(count + count / 2, Limits.MOST_NODES + 1));
            }
            nodes[FIELDS * count] = level;
            nodes[FIELDS * count + 1] = ifFailed;
            nodes[FIELDS * count + 2] = ifWorking;
            return count++;
        }

        Bdd build(int[] groups, int root) {
            int[] next = new int[groups.length];
            for (int node = 2; node < count; node++) {
                next[nodes[FIELDS * node]]++;
            }
            int depth = 0;
            for (int width : next) {
                depth += width > 0 ? 1 : 0;
            }
            int[] order = new int[depth];
            int[] starts = new int[depth];
            for (int level = groups.length - 1, start = 2; level >= 0; level--) {
                int width = next[level];
                next[level] = start;
                if (width > 0) {
                    order[--depth] = groups[level];
                    starts[depth] = start;
                }
                start += width;
            }
            int[] fields = new int[FIELDS * count];
            // A node's level gives way to its new number.
            nodes[FIELDS] = 1;
            for (int node = 2; node < count; node++) {
                int level = nodes[FIELDS * node];
                int number = next[level]++;
                fields[FIELDS * number] = 2 * groups[level];
                fields[FIELDS * number + 1] = nodes[FIELDS * nodes[FIELDS * node + 1]];
                fields[FIELDS * number + 2] = nodes[FIELDS * nodes[FIELDS * node + 2]];
                nodes[FIELDS * node] = number;
            }
            return new Bdd(fields, order, starts, nodes[FIELDS * root]);
        }
    }

    private Bdd(int[] fields, int[] order, int[] starts, int root) {
        this.fields = fields;
        this.order = order;
        this.starts = starts;
        this.root = root;
    }

    static Bdd of(DecisionDiagram diagram) {
        Builder builder = new Builder();
        int[] groups = new int[diagram.depth()];
        int[] below = {DecisionDiagram.FAILS, DecisionDiagram.WORKS};
        for (int index = diagram.depth() - 1; index >= 0; index--) {
            Level level = diagram.level(index);
            groups[index] = level.group();
            int[] numbers = new int[level.width()];
            for (int node = 0; node < numbers.length; node++) {
                int ifFailed = below[level.ifFailed()[node]];
                numbers[node] =
                        level.decides(node) ? builder.add(index, ifFailed, below[level.ifWorking()[node]]) : ifFailed;
            }
            below = numbers;
        }
        return builder.build(groups, below[diagram.root()]);
    }

    /** The number of nodes, with the outcomes. */
    int size() {
        return fields.length / FIELDS;
    }

    int group(int node) {
        return fields[FIELDS * node] >> 1;
    }

    int child(int node, boolean working) {
        return fields[FIELDS * node + (working ? 2 : 1)];
    }

    /** The node after the last of a level. */
    int end(int level) {
        return level == 0 ? size() : starts[level - 1];
    }

    /** The level of each node; that of the outcomes is one past the last. */
    int[] levels() {
        int[] levels = new int[size()];
        Arrays.fill(levels, 0, 2, order.length);
        for (int level = 0; level < order.length; level++) {
            Arrays.fill(levels, starts[level], end(level), level);
        }
        return levels;
    }

    /** Repeats a node on each level that its edge skips. */
    DecisionDiagram inLevels() {
        List<Level> levels = new ArrayList<>();
        int[] here = {DecisionDiagram.FAILS, DecisionDiagram.WORKS, root};
        int width = root < 2 ? 2 : 3;
        int[] numbers = new int[size()];
        long total = 0;
        for (int index = 0; index < order.length; index++) {
            total += width;
            Limits.checkNodes(total);
            Level level = Level.ofWidth(order[index], width);
            int[] next = new int[2 * width];
            int count = 2;
            for (int edge = 4; edge < 2 * width; edge++) {
                int node = here[edge / 2];
                int child = node < starts[index] ? node : child(node, edge % 2 == 1);
                if (child >= 2 && (numbers[child] >= count || next[numbers[child]] != child)) {
                    numbers[child] = count;
                    next[count++] = child;
                }
                level.children(edge % 2 == 1)[edge / 2] = child < 2 ? child : numbers[child];
            }
            levels.add(level);
            here = next;
            width = count;
        }
        return DecisionDiagram.reduce(levels, Math.min(root, 2));
    }
}
