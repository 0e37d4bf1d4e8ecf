package org.relopt.atn;

import java.util.Arrays;

/** The emitters at each node, as linked lists that are rebuilt without allocation. */
final class Groups {
    static final int END = -1;

    private final int[] first;
    private int[] next = new int[0];

    Groups(int nodes) {
        first = new int[nodes];
    }

    /** Groups the first {@code count} emitters. */
    void sort(Emitter[] placed, int count) {
        if (next.length < count) {
            next = new int[placed.length];
        }
        Arrays.fill(first, END);
        for (int index = count - 1; index >= 0; index--) {
            int node = placed[index].node();
            next[index] = first[node];
            first[node] = index;
        }
    }

    /** The index of the first emitter at a node, or {@link #END}. */
    int first(int node) {
        return first[node];
    }

    /** The index of the next emitter at the same node, or {@link #END}. */
    int next(int index) {
        return next[index];
    }
}
