package org.relopt.kit.internal.diagram;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.table.Limits;

/**
 * Diagrams under construction, which share their nodes (Brace, Rudell and Bryant 1990). An <em>edge</em> is twice a
 * node's number, plus one to negate it; a node's edge on failure is never negated. Edge 0 fails and edge 1 works.
 */
final class BddStore {
    private static final int FIELDS = 4;
    private static final int MOST_NODES = 1 << 24;

    /** Stops a construction that has used its allowance. What it made stays, and makes the next attempt quick. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    /** For each node: its level, its edges on failure and on success, and the next node of its bucket. */
    private int[] nodes = new int[32 * FIELDS];

    private int[] buckets = new int[32];

    /** Two operands and their conjunction. A newer entry overwrites an older one. */
    private int[] computed = new int[3 * 32];

    private int count = 1;
    private long steps;
    private long allowance;

    BddStore() {
        nodes[0] = Integer.MAX_VALUE;
    }

    long steps() {
        return steps;
    }

    /** Sets how many steps may be taken in all. */
    void allow(long total) {
        allowance = total;
    }

    int level(int edge) {
        return nodes[FIELDS * (edge >> 1)];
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
        int at = FIELDS * (condition >> 1);
        boolean variable = (condition & 1) == 0 && nodes[at + 1] == 0 && nodes[at + 2] == 1;
        if (variable && nodes[at] < Math.min(level(ifFailed), level(ifWorking))) {
            // A gate that was paused is begun again, and what it finds made is not counted twice.
            int before = count;
            int result = node(nodes[at], ifFailed, ifWorking);
            if (count > before) {
                step();
            }
            return result;
        }
        return or(and(condition, ifWorking), ifFailed);
    }

    int and(int one, int other) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        if (low <= 1 || (low ^ high) <= 1) {
            return low == 1 || low == high ? high : 0;
        }
        int hash = hash(low, high, 0);
        int slot = 3 * (hash & (buckets.length - 1));
        if (computed[slot] == low && computed[slot + 1] == high) {
            return computed[slot + 2];
        }
        step();
        int lowAt = FIELDS * (low >> 1);
        int highAt = FIELDS * (high >> 1);
        int level = Math.min(nodes[lowAt], nodes[highAt]);
        int lowFailed = low;
        int lowWorking = low;
        int highFailed = high;
        int highWorking = high;
        if (nodes[lowAt] == level) {
            lowFailed = nodes[lowAt + 1] ^ (low & 1);
            lowWorking = nodes[lowAt + 2] ^ (low & 1);
        }
        if (nodes[highAt] == level) {
            highFailed = nodes[highAt + 1] ^ (high & 1);
            highWorking = nodes[highAt + 2] ^ (high & 1);
        }
        int ifFailed = and(lowFailed, highFailed);
        int ifWorking = and(lowWorking, highWorking);
        int result = ifFailed == lowFailed && ifWorking == lowWorking
                ? low
                : ifFailed == highFailed && ifWorking == highWorking ? high : node(level, ifFailed, ifWorking);
        slot = 3 * (hash & (buckets.length - 1));
        computed[slot] = low;
        computed[slot + 1] = high;
        computed[slot + 2] = result;
        return result;
    }

    private void step() {
        if (++steps > allowance) {
            throw new Exhausted();
        }
    }

    private int node(int level, int ifFailed, int ifWorking) {
        if (ifFailed == ifWorking) {
            return ifFailed;
        }
        int negation = ifFailed & 1;
        int failed = ifFailed ^ negation;
        int working = ifWorking ^ negation;
        int bucket = hash(failed, working, level) & (buckets.length - 1);
        // Nothing points to the newest node yet, so its parent need not be sought in memory that is not cached.
        boolean isNew = (Math.max(failed, working) >> 1) == count - 1;
        for (int node = isNew ? 0 : buckets[bucket]; node != 0; node = nodes[FIELDS * node + 3]) {
            int at = FIELDS * node;
            if (nodes[at + 1] == failed && nodes[at + 2] == working && nodes[at] == level) {
                return 2 * node + negation;
            }
        }
        int at = FIELDS * count;
        nodes[at] = level;
        nodes[at + 1] = failed;
        nodes[at + 2] = working;
        nodes[at + 3] = buckets[bucket];
        buckets[bucket] = count++;
        if (count == buckets.length) {
            grow();
        }
        return 2 * (count - 1) + negation;
    }

    private static int hash(int one, int other, int level) {
        long mixed = (one * 0x9E3779B97F4A7C15L + other + ((long) level << 32)) * 0xBF58476D1CE4E5B9L;
        return (int) (mixed >>> 33);
    }

    private void grow() {
        if (count == MOST_NODES) {
            throw Limits.tooLarge("16,777,216 nodes under construction");
        }
        int capacity = 2 * count;
        nodes = Arrays.copyOf(nodes, FIELDS * capacity);
        buckets = new int[capacity];
        for (int node = 1; node < count; node++) {
            int at = FIELDS * node;
            int bucket = hash(nodes[at + 1], nodes[at + 2], nodes[at]) & (capacity - 1);
            nodes[at + 3] = buckets[bucket];
            buckets[bucket] = node;
        }
        // An entry's new slot is its old one or that one in the upper half, so two copies keep them all.
        computed = Arrays.copyOf(computed, 3 * capacity);
        System.arraycopy(computed, 0, computed, 3 * count, 3 * count);
    }

    /** One diagram without negated edges, given the group of each level. The store is of no use afterwards. */
    Bdd extract(int edge, int[] order) {
        buckets = new int[0];
        computed = buckets;
        Bdd.Builder builder = new Bdd.Builder();
        return builder.build(order, copy(edge, builder, new int[2 * count]));
    }

    private int copy(int edge, Bdd.Builder builder, int[] copies) {
        if (edge > 1 && copies[edge] == 0) {
            int at = FIELDS * (edge >> 1);
            int ifFailed = copy(nodes[at + 1] ^ (edge & 1), builder, copies);
            copies[edge] = builder.add(nodes[at], ifFailed, copy(nodes[at + 2] ^ (edge & 1), builder, copies));
        }
        return edge > 1 ? copies[edge] : edge;
    }
}
