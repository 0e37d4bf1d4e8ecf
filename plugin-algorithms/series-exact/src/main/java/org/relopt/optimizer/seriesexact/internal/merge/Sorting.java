package org.relopt.optimizer.seriesexact.internal.merge;

import java.util.Arrays;

/** Sorts indices without boxing them. */
final class Sorting {
    private Sorting() {}

    /**
     * The indices of the first keys, by rising key. An index takes the place of its key's last bits, so keys that agree
     * in their first nine digits or so stay in the order of their indices.
     */
    static int[] roughlyRising(double[] keys, int count) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            least = keys[index] < least ? keys[index] : least;
        }
        long mask = 2L * Integer.highestOneBit(count) - 1;
        long[] packed = new long[count];
        for (int index = 0; index < count; index++) {
            packed[index] = (Double.doubleToRawLongBits(keys[index] - least) & ~mask) | index;
        }
        Arrays.sort(packed);
        int[] order = new int[count];
        for (int place = 0; place < count; place++) {
            order[place] = (int) (packed[place] & mask);
        }
        return order;
    }
}
