package org.relopt.kit.internal.diagram.table;

import java.util.Arrays;

/** Numbers distinct words from 0, in the order in which they are first added. {@link StateTable} takes longer keys. */
public final class WordTable {
    private long[] words = new long[8];

    /** Open addressing. An entry is a number plus one. */
    private int[] slots = new int[16];

    private int size;

    public int size() {
        return size;
    }

    public long get(int number) {
        return words[number];
    }

    /** Forgets everything, and makes room for about so many words. */
    public void clear(int expected) {
        size = 0;
        int wanted = Math.max(16, 4 * Integer.highestOneBit(expected + expected / 2));
        if (slots.length == wanted) {
            Arrays.fill(slots, 0);
        } else {
            slots = new int[wanted];
        }
    }

    /** The number of a word, which is {@link #size} if it is new. */
    public int add(long word) {
        int mask = slots.length - 1;
        int slot = hash(word) & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            if (words[slots[slot] - 1] == word) {
                return slots[slot] - 1;
            }
        }
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        words[size++] = word;
        slots[slot] = size;
        if (2 * size > slots.length) {
            rehash();
        }
        return size - 1;
    }

    private static int hash(long word) {
        long mixed = word * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    private void rehash() {
        slots = new int[2 * slots.length];
        for (int number = 0; number < size; number++) {
            int slot = hash(words[number]) & (slots.length - 1);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }
}
