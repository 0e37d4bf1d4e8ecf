package org.relopt.optimizer.common.internal;

import java.util.random.RandomGenerator;
import org.relopt.api.Encoding;
import org.relopt.api.Fit;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.api.encoding.MixedVector;
import org.relopt.api.encoding.Permutation;

/**
 * The designs of an encoding as points in a box, for one thread. A whole number owns the interval that rounds to it.
 *
 * @param <G> the genome
 */
public abstract sealed class Coordinates<G> permits MixedCoordinates, IntegerCoordinates, RandomKeys {
    private final double[] low;
    private final double[] high;

    Coordinates(int length) {
        low = new double[length];
        high = new double[length];
    }

    /** Fits with the first priority where a variable is real, and with the second on other known encodings. */
    public static Fit fit(Encoding<?> encoding, int onReals, int otherwise) {
        if (encoding instanceof MixedVector mixed) {
            return Fit.heuristic(mixed.enumerable().isEmpty() ? onReals : otherwise);
        }
        return encoding instanceof IntegerVector || encoding instanceof Permutation
                ? Fit.heuristic(otherwise)
                : Fit.no("it needs real or integer vectors, or permutations");
    }

    /** For an encoding that {@link #fit} accepts. */
    @SuppressWarnings("unchecked") // Each branch has found which type G is.
    public static <G> Coordinates<G> of(Encoding<G> encoding) {
        if (encoding instanceof MixedVector mixed) {
            return (Coordinates<G>) new MixedCoordinates(mixed);
        }
        return (Coordinates<G>)
                (encoding instanceof IntegerVector vector
                        ? new IntegerCoordinates(vector)
                        : new RandomKeys(encoding.length()));
    }

    final void span(int axis, double from, double to) {
        low[axis] = from;
        high[axis] = to;
    }

    /** A value if it is in the box, or else the middle between the wall that it passed and a value that is. */
    public final double within(int axis, double value, double inside) {
        return value < low[axis] ? (low[axis] + inside) / 2 : value > high[axis] ? (high[axis] + inside) / 2 : value;
    }

    /** Whether differences along an axis mean anything. If not, its values can only be copied or drawn. */
    public boolean isOrdered(int axis) {
        return true;
    }

    /** Any value of an axis. */
    public final double draw(int axis, RandomGenerator random) {
        return low[axis] + random.nextDouble() * (high[axis] - low[axis]);
    }

    /** Writes a point that stands for a genome. */
    public abstract void encode(G genome, double[] point, RandomGenerator random);

    /** Writes the valid genome of a point, and moves the point there if that took a repair. */
    public abstract void decode(double[] point, G genome, RandomGenerator random);

    /** Spreading points over their intervals keeps differences from all being zero. */
    static double around(double whole, RandomGenerator random) {
        return whole + 0.98 * (random.nextDouble() - 0.5);
    }
}
