package org.relopt.api.encoding;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Counts of the versions in one group, and the steps between them. A count outside any group is a group of one.
 * Subclasses say what is valid. Arithmetic is in {@code long}, because bounds may be as wide as an {@code int}.
 */
abstract sealed class CountGroup extends Segment permits MixedGroup, SingleVersionGroup {
    private static final int TRADES = 4;

    final long minTotal;
    final long maxTotal;
    private final int[] min;
    private final int[] max;
    private final double[] size;
    private final double largestSize;

    /** The arrays have an entry for each version. */
    CountGroup(int start, int[] min, int[] max, double[] size, long minTotal, long maxTotal) {
        super(start, start + min.length);
        this.min = min;
        this.max = max;
        this.minTotal = minTotal;
        this.maxTotal = maxTotal;
        // A version that provides nothing measurable trades as the smallest that does.
        double smallest =
                Arrays.stream(size).filter(CountGroup::isMeasurable).min().orElse(1);
        this.size = Arrays.stream(size)
                .map(one -> isMeasurable(one) ? one : smallest)
                .toArray();
        this.largestSize = Arrays.stream(this.size).max().orElse(1);
    }

    private static boolean isMeasurable(double size) {
        return size > 0 && Double.isFinite(size);
    }

    /** Whether several versions may be in use at once. */
    abstract boolean mixes();

    /** Makes counts that are within their own bounds valid. */
    abstract void settle(int[] genome, RandomGenerator random, Edits edits);

    final int min(int position) {
        return min[position - start];
    }

    final int max(int position) {
        return max[position - start];
    }

    private double size(int position) {
        return size[position - start];
    }

    @Override
    final boolean narrow(int[] low, int[] high) {
        long least = total(low);
        for (int position = start; position < end; position++) {
            boolean excluded = !mixes() && least > low[position];
            long room = excluded ? 0 : Math.min(max(position), maxTotal - least + low[position]);
            if (Math.min(high[position], room) < low[position]) {
                return false;
            }
            high[position] = (int) Math.min(high[position], room);
        }
        long most = total(high);
        for (int position = start; position < end && most >= minTotal; position++) {
            low[position] = (int) Math.max(low[position], minTotal - most + high[position]);
        }
        // Counts that have just been raised may have to be mixed.
        return most >= minTotal && (mixes() || total(low) == least || narrow(low, high));
    }

    final long total(int[] genome) {
        long total = 0;
        for (int position = start; position < end; position++) {
            total += genome[position];
        }
        return total;
    }

    /** The units at a position that may be taken away. */
    final long spare(int[] genome, int position) {
        return (long) genome[position] - min(position);
    }

    /** The units that may be added at a position. */
    final long room(int[] genome, int position) {
        return (long) max(position) - genome[position];
    }

    final int anyPosition(RandomGenerator random) {
        return start + random.nextInt(end - start);
    }

    final int after(int position) {
        return position + 1 == end ? start : position + 1;
    }

    /** A random position that has spare units, or any position if none has. */
    final int usedPosition(int[] genome, RandomGenerator random) {
        int used = 0;
        for (int position = start; position < end; position++) {
            used += genome[position] > min(position) ? 1 : 0;
        }
        if (used == 0) {
            return anyPosition(random);
        }
        int position = start - 1;
        for (int left = used == 1 ? 0 : random.nextInt(used); left >= 0; ) {
            position++;
            left -= genome[position] > min(position) ? 1 : 0;
        }
        return position;
    }

    @Override
    final boolean holds(int[] genome) {
        int used = 0;
        for (int position = start; position < end; position++) {
            if (spare(genome, position) < 0 || room(genome, position) < 0) {
                return false;
            }
            used += genome[position] > 0 ? 1 : 0;
        }
        long total = total(genome);
        return total >= minTotal && total <= maxTotal && (mixes() || used <= 1);
    }

    @Override
    final void repair(int[] genome, RandomGenerator random) {
        for (int position = start; position < end; position++) {
            genome[position] = Math.max(min(position), Math.min(max(position), genome[position]));
        }
        settle(genome, random, Edits.UNRECORDED);
    }

    @Override
    final void randomize(int[] genome, double plenty, double density, RandomGenerator random) {
        double units = plenty * (0.6 + 0.8 * random.nextDouble());
        // What the bounds force on the group is part of its plenty, and the least plenty leaves it at its minimum.
        refill(genome, (units - (min(start) > 0 || minTotal <= 0 ? 1 : 0)) * largestSize, random, Edits.UNRECORDED);
    }

    /** Adds units, first of a version in use, until it has so many or can take no more. */
    final void fillTo(int[] genome, long units, RandomGenerator random) {
        int position = usedPosition(genome, random);
        for (int left = end - start; left > 0 && total(genome) < Math.min(units, maxTotal); left--) {
            add(
                    genome,
                    position,
                    Math.min(Math.min(units, maxTotal) - total(genome), room(genome, position)),
                    Edits.UNRECORDED);
            position = after(position);
        }
    }

    /** Replaces all spare units by one or two versions of about this total size. */
    private void refill(int[] genome, double wanted, RandomGenerator random, Edits edits) {
        for (int position = start; position < end; position++) {
            edits.set(genome, position, min(position));
        }
        double share = mixes() && end - start > 1 && random.nextBoolean() ? random.nextDouble() : 1;
        double missing = wanted - provide(genome, wanted * share, random, edits);
        if (mixes() && (share < 1 || missing > largestSize)) {
            provide(genome, missing, random, edits);
        }
        settle(genome, random, edits);
    }

    /** Adds units of a random version, and returns their size. */
    private double provide(int[] genome, double wanted, RandomGenerator random, Edits edits) {
        int position = anyPosition(random);
        long units = (long) (wanted / size(position) + random.nextDouble());
        units = Math.max(0, Math.min(units, room(genome, position)));
        edits.set(genome, position, genome[position] + units);
        return units * size(position);
    }

    @Override
    final int units(int[] genome, int position) {
        return genome[position];
    }

    @Override
    final boolean step(int[] genome, int position, int direction, Edits edits) {
        return add(genome, position, direction, edits);
    }

    private boolean add(int[] genome, int position, long units, Edits edits) {
        if (units > room(genome, position) || -units > spare(genome, position)) {
            return false;
        }
        long total = total(genome);
        if (total + units < minTotal || total + units > maxTotal || (!mixes() && total != genome[position])) {
            return false;
        }
        edits.set(genome, position, genome[position] + units);
        return true;
    }

    @Override
    final boolean stepAnywhere(int[] genome, int direction, RandomGenerator random, Edits edits) {
        boolean newVersion = direction > 0 && mixes() && random.nextBoolean();
        int position = newVersion ? anyPosition(random) : usedPosition(genome, random);
        // Large counts also move in proportion, or a search would take too long to cross their range.
        int stride = (int) (spare(genome, position) / 4);
        long units = stride > 1 && random.nextInt(4) == 0 ? 1 + random.nextInt(stride) : 1;
        return add(genome, position, direction * units, edits);
    }

    /**
     * Takes units of one version away and adds units of another: as near to {@code give} as is legal, and at least one.
     */
    final boolean trade(int[] genome, int from, long take, int to, long give, Edits edits) {
        if (from == to || take < 1 || take > spare(genome, from)) {
            return false;
        }
        long rest = total(genome) - take;
        long least = Math.max(1, minTotal - rest);
        long most = Math.min(room(genome, to), maxTotal - rest);
        if (least > most || (!mixes() && rest > 0)) {
            return false;
        }
        edits.set(genome, from, genome[from] - take);
        edits.set(genome, to, genome[to] + Math.max(least, Math.min(most, give)));
        return true;
    }

    @Override
    final void vary(int[] genome, RandomGenerator random, Edits edits) {
        int lot = random.nextInt(end - start == 1 ? 3 : 10);
        if (lot < 3) {
            int direction = random.nextBoolean() ? 1 : -1;
            if (!stepAnywhere(genome, direction, random, edits)) {
                stepAnywhere(genome, -direction, random, edits);
            }
        } else if (lot < 8) {
            tradeAtRandom(genome, random, edits);
        } else {
            double held = 0;
            for (int position = start; position < end; position++) {
                held += spare(genome, position) * size(position);
            }
            refill(genome, held * (0.7 + 0.6 * random.nextDouble()), random, edits);
        }
    }

    private void tradeAtRandom(int[] genome, RandomGenerator random, Edits edits) {
        int from = usedPosition(genome, random);
        int drawn = start + random.nextInt(end - start - 1);
        int to = drawn == from ? end - 1 : drawn;
        long take = spare(genome, from);
        if (mixes() && take > 1 && random.nextInt(3) > 0) {
            take = random.nextBoolean() ? 1 : 1 + random.nextLong(take);
        }
        long give = random.nextInt(4) == 0
                ? take
                : (long) (take * size(from) / size(to) - 0.25 + 1.5 * random.nextDouble());
        trade(genome, from, take, to, give, edits);
    }

    @Override
    final int alternatives() {
        return end - start == 1 ? 0 : TRADES * (end - start);
    }

    /** Trades one unit or all of them for another version, rounding the equal size down or up. */
    @Override
    final boolean alter(int[] genome, int position, int alternative, Edits edits) {
        int to = start + alternative / TRADES;
        boolean all = (alternative & 1) != 0;
        long take = all ? spare(genome, position) : 1;
        if (all && take == 1) {
            return false;
        }
        double give = take * size(position) / size(to) + ((alternative & 2) == 0 ? 0 : 1);
        return trade(genome, position, take, to, (long) give, edits);
    }

    @Override
    final boolean isFixed() {
        int[] genome = new int[end];
        first(genome);
        return !next(genome);
    }
}
