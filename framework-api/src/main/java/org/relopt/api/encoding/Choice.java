package org.relopt.api.encoding;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** One position that takes one of some rising values. Its units are the rank of its value. */
final class Choice extends Segment {
    private final int[] values;

    Choice(int position, int[] values) {
        super(position, position + 1);
        this.values = values;
    }

    boolean allows(int value) {
        return Arrays.binarySearch(values, value) >= 0;
    }

    @Override
    boolean holds(int[] genome) {
        return allows(genome[start]);
    }

    @Override
    boolean narrow(int[] low, int[] high) {
        int first = Arrays.binarySearch(values, low[start]);
        int last = Arrays.binarySearch(values, high[start]);
        first = first >= 0 ? first : -first - 1;
        last = last >= 0 ? last : -last - 2;
        if (first > last) {
            return false;
        }
        low[start] = values[first];
        high[start] = values[last];
        return true;
    }

    @Override
    void repair(int[] genome, RandomGenerator random) {
        int rank = units(genome, start);
        genome[start] = values[rank >= 0 ? rank : Math.min(-rank - 1, values.length - 1)];
    }

    @Override
    void randomize(int[] genome, double plenty, double density, RandomGenerator random) {
        if (values.length == 2) {
            genome[start] = values[random.nextDouble() < density ? 1 : 0];
        } else {
            genome[start] = values[random.nextInt(values.length)];
        }
    }

    @Override
    int units(int[] genome, int position) {
        return Arrays.binarySearch(values, genome[start]);
    }

    @Override
    boolean step(int[] genome, int position, int direction, Edits edits) {
        return alter(genome, position, units(genome, position) + direction, edits);
    }

    @Override
    boolean stepAnywhere(int[] genome, int direction, RandomGenerator random, Edits edits) {
        return step(genome, start, direction, edits);
    }

    @Override
    void vary(int[] genome, RandomGenerator random, Edits edits) {
        int drawn = values[random.nextInt(values.length - 1)];
        edits.set(genome, start, drawn == genome[start] ? values[values.length - 1] : drawn);
    }

    @Override
    int alternatives() {
        return values.length > 2 ? values.length : 0;
    }

    @Override
    boolean alter(int[] genome, int position, int alternative, Edits edits) {
        if (alternative < 0 || alternative >= values.length) {
            return false;
        }
        edits.set(genome, start, values[alternative]);
        return true;
    }

    @Override
    boolean isFixed() {
        return values.length == 1;
    }

    @Override
    double count() {
        return values.length;
    }

    @Override
    void first(int[] genome) {
        genome[start] = values[0];
    }

    @Override
    boolean next(int[] genome) {
        return step(genome, start, 1, Edits.UNRECORDED);
    }
}
