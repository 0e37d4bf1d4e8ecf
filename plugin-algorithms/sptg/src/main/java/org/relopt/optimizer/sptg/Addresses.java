package org.relopt.optimizer.sptg;

import java.util.Arrays;

/** A set of addresses that is looked up for every offspring, and so does not box them. */
final class Addresses {
    private long[] sorted = new long[64];
    private int size;

    /** Returns whether the address is new. */
    boolean add(long address) {
        int place = -Arrays.binarySearch(sorted, 0, size, address) - 1;
        if (place < 0) {
            return false;
        }
        if (size == sorted.length) {
            sorted = Arrays.copyOf(sorted, 2 * size);
        }
        System.arraycopy(sorted, place, sorted, place + 1, size++ - place);
        sorted[place] = address;
        return true;
    }

    void clear() {
        size = 0;
    }
}
