package org.relopt.atn.internal.network;

import java.util.Arrays;

/** The emitters at each node, as linked lists that are rebuilt without allocation. */
public final class EmittersByNode {
    public static final int END = -1;

    private final int[] first;
    private int[] next = new int[0];

    public EmittersByNode(int nodes) {
        first = new int[nodes];
    }

    /** EmittersByNode the first {@code count} emitters. */
    public void sort(Emitter[] placed) {
        if (next.length < placed.length) {
            next = new int[placed.length];
        }
        Arrays.fill(first, END);
        for (int index = placed.length - 1; index >= 0; index--) {
            int node = placed[index].node();
            next[index] = first[node];
            first[node] = index;
        }
    }

    /** The index of the first emitter at a node, or {@link #END}. */
    public int first(int node) {
        return first[node];
    }

    /** The index of the next emitter at the same node, or {@link #END}. */
    public int next(int index) {
        return next[index];
    }
}
