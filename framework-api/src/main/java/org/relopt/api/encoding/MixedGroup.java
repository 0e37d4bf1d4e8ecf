package org.relopt.api.encoding;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A group in which any versions may be in use together. */
final class MixedGroup extends CountGroup {
    /** Counting gives up exactness beyond this many terms, which only many different wide ranges reach. */
    private static final int MOST_TERMS = 20_000;

    private final long leastSum;
    private final long greatestSum;

    MixedGroup(int start, int[] min, int[] max, double[] size, long minTotal, long maxTotal) {
        super(start, min, max, size, minTotal, maxTotal);
        leastSum = IntStream.of(min).asLongStream().sum();
        greatestSum = IntStream.of(max).asLongStream().sum();
    }

    @Override
    boolean mixes() {
        return true;
    }

    @Override
    void settle(int[] genome, RandomGenerator random, Edits edits) {
        long total = total(genome);
        long missing = Math.max(minTotal, Math.min(maxTotal, total)) - total;
        if (missing == 0) {
            return;
        }
        int position = usedPosition(genome, random);
        for (int visited = start; visited < end && missing != 0; visited++) {
            long change = Math.max(-spare(genome, position), Math.min(room(genome, position), missing));
            edits.set(genome, position, genome[position] + change);
            missing -= change;
            position = after(position);
        }
    }

    @Override
    void first(int[] genome) {
        startOver(genome, start);
    }

    /** Gives the positions from this one on their lexicographically least values that reach the least total. */
    private void startOver(int[] genome, int from) {
        for (int position = from; position < end; position++) {
            genome[position] = min(position);
        }
        long missing = minTotal - total(genome);
        for (int position = end - 1; position >= from && missing > 0; position--) {
            long added = Math.min(missing, room(genome, position));
            genome[position] = (int) (genome[position] + added);
            missing -= added;
        }
    }

    @Override
    boolean next(int[] genome) {
        long total = total(genome);
        for (int position = end - 1; position >= start; position--) {
            if (room(genome, position) > 0 && total < maxTotal) {
                genome[position]++;
                startOver(genome, position + 1);
                return true;
            }
            total -= spare(genome, position);
        }
        return false;
    }

    /** By inclusion and exclusion over the versions that pass their maximum, so wide ranges cost nothing. */
    @Override
    double count() {
        double unbounded = IntStream.range(start, end)
                .mapToDouble(position -> max(position) + 1.0 - min(position))
                .reduce(1, (product, range) -> product * range);
        if (minTotal <= leastSum && maxTotal >= greatestSum) {
            return unbounded;
        }
        long most = Math.min(maxTotal, greatestSum) - leastSum;
        Map<Long, BigInteger> terms = new HashMap<>(Map.of(0L, BigInteger.ONE));
        for (int position = start; position < end; position++) {
            long range = max(position) + 1L - min(position);
            Map.copyOf(terms).forEach((excess, factor) -> {
                if (excess + range <= most) {
                    terms.merge(excess + range, factor.negate(), BigInteger::add);
                }
            });
            if (terms.size() > MOST_TERMS) {
                return unbounded;
            }
        }
        BigInteger count = BigInteger.ZERO;
        for (Map.Entry<Long, BigInteger> term : terms.entrySet()) {
            BigInteger ways =
                    waysUpTo(most - term.getKey()).subtract(waysUpTo(minTotal - leastSum - 1 - term.getKey()));
            count = count.add(ways.multiply(term.getValue()));
        }
        return count.doubleValue();
    }

    /** The ways to share at most so many units among the versions, if no version had a maximum. */
    private BigInteger waysUpTo(long units) {
        if (units < 0) {
            return BigInteger.ZERO;
        }
        BigInteger ways = BigInteger.ONE;
        for (int versions = 1; versions <= end - start; versions++) {
            ways = ways.multiply(BigInteger.valueOf(units + versions)).divide(BigInteger.valueOf(versions));
        }
        return ways;
    }
}
