package org.relopt.api.encoding;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A group in which at most one version is in use. Every count's minimum is 0. */
final class SingleVersionGroup extends CountGroup {
    SingleVersionGroup(int start, int[] max, double[] size, long minTotal, long maxTotal) {
        super(start, new int[max.length], max, size, minTotal, maxTotal);
    }

    @Override
    boolean mixes() {
        return false;
    }

    /** The fewest units of a version that is in use. */
    private int fewest() {
        return (int) Math.max(1, minTotal);
    }

    private int most(int position) {
        return (int) Math.min(max(position), maxTotal);
    }

    @Override
    void settle(int[] genome, RandomGenerator random, Edits edits) {
        int kept = usedPosition(genome, random);
        int units = genome[kept];
        for (int position = start; position < end; position++) {
            edits.set(genome, position, 0);
        }
        if (minTotal > 0 || (units > 0 && maxTotal > 0)) {
            while (most(kept) < fewest()) {
                kept = after(kept);
            }
            edits.set(genome, kept, Math.max(fewest(), Math.min(most(kept), units)));
        }
    }

    @Override
    double count() {
        return (minTotal > 0 ? 0 : 1)
                + IntStream.range(start, end)
                        .mapToDouble(position -> Math.max(0, most(position) + 1.0 - fewest()))
                        .sum();
    }

    @Override
    void first(int[] genome) {
        Arrays.fill(genome, start, end, 0);
        if (minTotal > 0) {
            useFirstFrom(genome, start);
        }
    }

    private boolean useFirstFrom(int[] genome, int from) {
        for (int position = from; position < end; position++) {
            if (most(position) >= fewest()) {
                genome[position] = fewest();
                return true;
            }
        }
        return false;
    }

    @Override
    boolean next(int[] genome) {
        for (int position = start; position < end; position++) {
            if (genome[position] > 0) {
                if (genome[position] < most(position)) {
                    genome[position]++;
                    return true;
                }
                genome[position] = 0;
                return useFirstFrom(genome, position + 1);
            }
        }
        return useFirstFrom(genome, start);
    }
}
