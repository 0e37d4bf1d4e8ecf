package org.relopt.kit.internal.diagram;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.table.HashSlots;
import org.relopt.kit.internal.diagram.table.Limits;

/**
 * The unique table: one node for each level and pair of edges. Most nodes are the first parent of their younger child,
 * which was made just before and is still in the processor's cache, so the child points to it; only the others need the
 * hash table. The nodes lie in pages, which growing does not copy.
 */
final class NodeTable {
    static final int LEVEL = 0;
    static final int IF_FAILED = 1;
    static final int IF_WORKING = 2;
    private static final int FIRST_PARENT = 3;
    private static final int FIELDS = 4;
    private static final int PAGE_BITS = 16;
    private static final int PAGE = 1 << PAGE_BITS;

    private int[][] pages = {new int[32 * FIELDS]};

    /** Open addressing. An entry holds a hash above a node's number, so that most misses touch nothing else. */
    private long[] slots = new long[16];

    private int hashed;
    private int count = 1;

    /** Node 0 is the outcome, below every level. */
    NodeTable() {
        pages[0][LEVEL] = Integer.MAX_VALUE;
    }

    int size() {
        return count;
    }

    private int[] page(int node) {
        return pages[node >>> PAGE_BITS];
    }

    /** Where a node's fields start in its page. */
    private static int offset(int node) {
        return FIELDS * (node & (PAGE - 1));
    }

    int get(int node, int field) {
        return page(node)[offset(node) + field];
    }

    /** The node with these fields, which is made if there is none. */
    int find(int level, int ifFailed, int ifWorking) {
        int child = Math.max(ifFailed, ifWorking) >> 1;
        int first = get(child, FIRST_PARENT);
        if (first == 0) {
            first = add(level, ifFailed, ifWorking);
            page(child)[offset(child) + FIRST_PARENT] = first;
            return first;
        }
        return has(first, level, ifFailed, ifWorking) ? first : findByHash(level, ifFailed, ifWorking);
    }

    private boolean has(int node, int level, int ifFailed, int ifWorking) {
        int[] page = page(node);
        int at = offset(node);
        return page[at + IF_FAILED] == ifFailed && page[at + IF_WORKING] == ifWorking && page[at + LEVEL] == level;
    }

    private int findByHash(int level, int ifFailed, int ifWorking) {
        int hash = hash(ifFailed, ifWorking, level);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if ((int) (slots[slot] >>> 32) == hash && has((int) slots[slot], level, ifFailed, ifWorking)) {
                return (int) slots[slot];
            }
        }
        int node = add(level, ifFailed, ifWorking);
        slots[slot] = ((long) hash << 32) | node;
        if (3 * ++hashed > 2 * slots.length) {
            slots = HashSlots.doubled(slots);
        }
        return node;
    }

    static int hash(int one, int other, int level) {
        return (int) (((one * 0x9E3779B97F4A7C15L + other + ((long) level << 32)) * 0xBF58476D1CE4E5B9L) >>> 33);
    }

    private int add(int level, int ifFailed, int ifWorking) {
        if (count >= 32 && (count & (Math.min(count, PAGE) - 1)) == 0) {
            grow();
        }
        int[] page = page(count);
        int at = offset(count);
        page[at + LEVEL] = level;
        page[at + IF_FAILED] = ifFailed;
        page[at + IF_WORKING] = ifWorking;
        return count++;
    }

    private void grow() {
        Limits.checkNodes(count);
        if (count < PAGE) {
            pages[0] = Arrays.copyOf(pages[0], 2 * FIELDS * count);
        } else {
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[pages.length - 1] = new int[FIELDS * PAGE];
        }
    }
}
