package org.relopt.optimizer.common.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Each item of a permutation has a key in [0, 1], and the items stand in the order of their keys (Bean 1994). */
final class RandomKeys extends Coordinates<int[]> {
    /** A key in the high half and its item in the low, so that sorting needs no objects. */
    private final long[] keyed;

    RandomKeys(int items) {
        super(items);
        keyed = new long[items];
        for (int item = 0; item < items; item++) {
            span(item, 0, 1);
        }
    }

    @Override
    public void encode(int[] genome, double[] point, RandomGenerator random) {
        for (int position = 0; position < genome.length; position++) {
            point[genome[position]] = around(position + 0.5, random) / genome.length;
        }
    }

    @Override
    public void decode(double[] point, int[] genome, RandomGenerator random) {
        for (int item = 0; item < keyed.length; item++) {
            keyed[item] = (long) (point[item] * Integer.MAX_VALUE) << Integer.SIZE | item;
        }
        Arrays.sort(keyed);
        for (int position = 0; position < keyed.length; position++) {
            genome[position] = (int) keyed[position];
        }
    }
}
