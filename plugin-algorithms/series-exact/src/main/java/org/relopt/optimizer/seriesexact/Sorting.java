package org.relopt.optimizer.seriesexact;

import java.util.Arrays;

/** Sorts indices without boxing them. */
final class Sorting {
    private Sorting() {}

    /** The indices of the first keys by rising key, and equal keys by index. No key is NaN. */
    static int[] rising(double[] keys, int count) {
        double[] sorted = Arrays.copyOf(keys, count);
        Arrays.sort(sorted);
        int[] order = new int[count];
        int[] taken = new int[count];
        for (int index = 0; index < count; index++) {
            int first = 0;
            for (int end = count; first < end; ) {
                int middle = (first + end) >>> 1;
                if (sorted[middle] < keys[index]) {
                    first = middle + 1;
                } else {
                    end = middle;
                }
            }
            order[first + taken[first]++] = index;
        }
        return order;
    }
}
