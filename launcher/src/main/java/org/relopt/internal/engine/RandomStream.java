package org.relopt.internal.engine;

import java.util.random.RandomGenerator;

/**
 * SplitMix64, keyed by a seed and indices. The JDK does not promise how it derives bounded values, so those are fixed
 * here: a seed then gives the same design on every JDK.
 */
public final class RandomStream implements RandomGenerator {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    /** Streams that differ in any key are independent. */
    public RandomStream(long seed, long round, long index) {
        state = mix(mix(mix(seed + GOLDEN_GAMMA) + round * GOLDEN_GAMMA + 1) + index * GOLDEN_GAMMA + 1);
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    @Override
    public int nextInt(int bound) {
        return nextInt(0, bound);
    }

    /** Scales 63 random bits instead of dividing; the bias is below 2^-31. */
    @Override
    public int nextInt(int origin, int bound) {
        if (origin >= bound) {
            throw new IllegalArgumentException("No integer is at least " + origin + " and below " + bound);
        }
        return origin + (int) Math.multiplyHigh(nextLong() >>> 1, 2 * ((long) bound - origin));
    }

    @Override
    public boolean nextBoolean() {
        return nextLong() < 0;
    }

    @Override
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }
}
