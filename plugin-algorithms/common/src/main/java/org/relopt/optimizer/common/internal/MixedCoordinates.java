package org.relopt.optimizer.common.internal;

import java.util.random.RandomGenerator;
import org.relopt.api.encoding.MixedVector;
import org.relopt.api.encoding.MixedVector.Kind;

/** A mixed vector is its own point, but for rounding. */
final class MixedCoordinates extends Coordinates<double[]> {
    private final MixedVector vector;

    MixedCoordinates(MixedVector vector) {
        super(vector.length());
        this.vector = vector;
        for (int axis = 0; axis < vector.length(); axis++) {
            double margin = vector.kind(axis) == Kind.REAL ? 0 : 0.5;
            span(axis, vector.min(axis) - margin, vector.max(axis) + margin);
        }
    }

    @Override
    public boolean isOrdered(int axis) {
        return vector.kind(axis) != Kind.CHOICE;
    }

    @Override
    public void encode(double[] genome, double[] point, RandomGenerator random) {
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = vector.kind(axis) == Kind.INTEGER ? around(genome[axis], random) : genome[axis];
        }
    }

    @Override
    public void decode(double[] point, double[] genome, RandomGenerator random) {
        vector.copy(point, genome);
        vector.repair(genome);
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = isOrdered(axis) ? point[axis] : genome[axis];
        }
    }
}
