package org.relopt.kit.internal.diagram;

import static org.relopt.kit.internal.diagram.NodeTable.IF_FAILED;
import static org.relopt.kit.internal.diagram.NodeTable.IF_WORKING;
import static org.relopt.kit.internal.diagram.NodeTable.LEVEL;

import java.util.Arrays;

/**
 * Diagrams under construction, which share their nodes (Brace, Rudell and Bryant 1990). An <em>edge</em> is twice a
 * node's number, plus one to negate it; a node's edge on failure is never negated. Edge 0 fails and edge 1 works.
 */
final class BddStore {
    private static final int MOST_COMPUTED = 1 << 22;

    /** Stops a construction that has used its allowance. What it made stays, and makes the next attempt quick. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final NodeTable nodes = new NodeTable();

    /** Two operands and their conjunction. A newer entry overwrites an older one. */
    private int[] computed = new int[3 * 16];

    private int computedSlots = 16;
    private long steps;
    private long allowance;

    long steps() {
        return steps;
    }

    /** Sets how many steps may be taken in all. */
    void allow(long total) {
        allowance = total;
    }

    int level(int edge) {
        return nodes.get(edge >> 1, LEVEL);
    }

    private int child(int edge, int field) {
        return nodes.get(edge >> 1, field) ^ (edge & 1);
    }

    int variable(int level) {
        return node(level, 0, 1);
    }

    int or(int one, int other) {
        return and(one ^ 1, other ^ 1) ^ 1;
    }

    int choose(int condition, int ifFailed, int ifWorking) {
        return or(and(condition, ifWorking), and(condition ^ 1, ifFailed));
    }

    /** As {@link #choose}, where {@code ifFailed} implies {@code ifWorking}. */
    int rise(int condition, int ifFailed, int ifWorking) {
        boolean variable = child(condition, IF_FAILED) == 0 && child(condition, IF_WORKING) == 1;
        if (!variable || level(condition) >= Math.min(level(ifFailed), level(ifWorking))) {
            return or(and(condition, ifWorking), ifFailed);
        }
        // A gate that was paused is begun again, and what it finds made is not counted twice.
        int before = nodes.size();
        int result = node(level(condition), ifFailed, ifWorking);
        if (nodes.size() > before) {
            step();
        }
        return result;
    }

    int and(int one, int other) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        if (low <= 1 || (low ^ high) <= 1) {
            return low == 1 || low == high ? high : 0;
        }
        int hash = NodeTable.hash(low, high, 0);
        int slot = 3 * (hash & (computedSlots - 1));
        if (computed[slot] == low && computed[slot + 1] == high) {
            return computed[slot + 2];
        }
        step();
        int level = Math.min(level(low), level(high));
        int lowFailed = low;
        int lowWorking = low;
        int highFailed = high;
        int highWorking = high;
        if (level(low) == level) {
            lowFailed = child(low, IF_FAILED);
            lowWorking = child(low, IF_WORKING);
        }
        if (level(high) == level) {
            highFailed = child(high, IF_FAILED);
            highWorking = child(high, IF_WORKING);
        }
        int ifFailed = and(lowFailed, highFailed);
        int ifWorking = and(lowWorking, highWorking);
        int result = ifFailed == lowFailed && ifWorking == lowWorking
                ? low
                : ifFailed == highFailed && ifWorking == highWorking ? high : node(level, ifFailed, ifWorking);
        slot = 3 * (hash & (computedSlots - 1));
        computed[slot] = low;
        computed[slot + 1] = high;
        computed[slot + 2] = result;
        return result;
    }

    private void step() {
        if (++steps > allowance) {
            throw new Exhausted();
        }
        if (steps > 2L * computedSlots && computedSlots < MOST_COMPUTED) {
            // An entry's new slot is its old one in some quarter, so four copies keep them all.
            int length = computed.length;
            computed = Arrays.copyOf(computed, 4 * length);
            for (int quarter = 1; quarter < 4; quarter++) {
                System.arraycopy(computed, 0, computed, quarter * length, length);
            }
            computedSlots *= 4;
        }
    }

    private int node(int level, int ifFailed, int ifWorking) {
        int negation = ifFailed & 1;
        return ifFailed == ifWorking
                ? ifFailed
                : 2 * nodes.find(level, ifFailed ^ negation, ifWorking ^ negation) + negation;
    }

    /** One diagram without negated edges, given the group of each level. The store is of no use afterwards. */
    Bdd extract(int edge, int[] order) {
        computed = new int[0];
        Bdd.Builder builder = new Bdd.Builder();
        return builder.build(order, copy(edge, builder, new int[2 * nodes.size()]));
    }

    private int copy(int edge, Bdd.Builder builder, int[] copies) {
        if (edge > 1 && copies[edge] == 0) {
            int ifFailed = copy(child(edge, IF_FAILED), builder, copies);
            copies[edge] = builder.add(level(edge), ifFailed, copy(child(edge, IF_WORKING), builder, copies));
        }
        return edge > 1 ? copies[edge] : edge;
    }
}
