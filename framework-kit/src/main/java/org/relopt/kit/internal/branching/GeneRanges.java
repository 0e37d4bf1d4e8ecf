package org.relopt.kit.internal.branching;

import java.util.Arrays;
import org.relopt.api.encoding.IntegerVector;

/** The values that each gene may still take, with a trail to undo changes. For one thread. */
final class GeneRanges {
    private static final int SAVED = 3;

    final int[] low;
    final int[] high;

    private final IntegerVector encoding;
    private final int[] groupStart;
    private int[] trail = new int[64 * SAVED];
    private int size;

    GeneRanges(IntegerVector encoding) {
        this.encoding = encoding;
        low = new int[encoding.length()];
        high = new int[low.length];
        groupStart = new int[low.length];
        Arrays.setAll(low, encoding::min);
        Arrays.setAll(high, encoding::max);
        for (int start = 0; start < low.length; start = encoding.groupEnd(start)) {
            Arrays.fill(groupStart, start, encoding.groupEnd(start), start);
            encoding.narrow(start, low, high);
        }
    }

    /** The number of a gene's values, less one. */
    long width(int position) {
        return (long) high[position] - low[position];
    }

    /** The last value of the lower half of a gene's range. */
    int middle(int position) {
        return (int) (low[position] + width(position) / 2);
    }

    /** Cuts a gene's range to a part of it. If that leaves no valid design it returns false, and must be undone. */
    boolean restrict(int position, int least, int most) {
        save(groupStart[position], encoding.groupEnd(position));
        low[position] = least;
        high[position] = most;
        return encoding.narrow(position, low, high);
    }

    /** Cuts a gene's range to its lower half (0) or its upper half (1), as {@link #restrict} does. */
    boolean halve(int position, int half) {
        int middle = middle(position);
        return half == 0 ? restrict(position, low[position], middle) : restrict(position, middle + 1, high[position]);
    }

    private void save(int from, int to) {
        if (size + SAVED * (to - from) > trail.length) {
            trail = Arrays.copyOf(trail, 2 * (size + SAVED * (to - from)));
        }
        for (int position = from; position < to; position++) {
            trail[size++] = position;
            trail[size++] = low[position];
            trail[size++] = high[position];
        }
    }

    /** A point to come back to. */
    int mark() {
        return size;
    }

    void undo(int mark) {
        for (; size > mark; size -= SAVED) {
            int position = trail[size - SAVED];
            low[position] = trail[size - 2];
            high[position] = trail[size - 1];
        }
    }
}
