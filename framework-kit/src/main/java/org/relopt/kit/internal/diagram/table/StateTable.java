package org.relopt.kit.internal.diagram.table;

import java.util.Arrays;

/** Numbers distinct sequences of words from 0, in the order in which they are first added. */
public final class StateTable {
    private long[] words = new long[16];
    private int[] starts = new int[16];

    /** Open addressing. An entry holds a hash above a number plus one, so that most misses touch nothing else. */
    private long[] slots = new long[16];

    private int size;

    public int size() {
        return size;
    }

    public int wordCount() {
        return starts[size];
    }

    /** Forgets everything, and makes room for about so many sequences. */
    public void clear(int expected) {
        size = 0;
        int wanted = Math.max(16, 4 * Integer.highestOneBit(expected));
        if (slots.length == wanted) {
            Arrays.fill(slots, 0);
        } else {
            slots = new long[wanted];
        }
    }

    /** The number of the first {@code length} words of {@code key}, which is {@link #size} if they are new. */
    public int add(long[] key, int length) {
        long mixed = length;
        for (int index = 0; index < length; index++) {
            mixed = (mixed ^ key[index]) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 32;
        }
        int hash = (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash
                    && Arrays.equals(words, starts[number], starts[number + 1], key, 0, length)) {
                return number;
            }
        }
        append(key, length);
        slots[slot] = ((long) hash << 32) | size;
        if (2 * size > slots.length) {
            slots = HashSlots.doubled(slots);
        }
        return size - 1;
    }

    /** Copies a sequence to the start of {@code target}, and returns its length. */
    public int read(int number, long[] target) {
        int length = starts[number + 1] - starts[number];
        System.arraycopy(words, starts[number], target, 0, length);
        return length;
    }

    public long first(int number) {
        return words[starts[number]];
    }

    private void append(long[] key, int length) {
        int end = starts[size] + length;
        if (end > words.length) {
            words = Arrays.copyOf(words, end + end / 2);
        }
        if (size + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        System.arraycopy(key, 0, words, starts[size], length);
        starts[++size] = end;
    }
}
