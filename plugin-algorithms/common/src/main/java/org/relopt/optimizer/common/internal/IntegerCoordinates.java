package org.relopt.optimizer.common.internal;

import java.util.random.RandomGenerator;
import org.relopt.api.encoding.IntegerVector;

/** A point is rounded, and then repaired to the bounds of the groups and to the vector's rule. */
final class IntegerCoordinates extends Coordinates<int[]> {
    private final IntegerVector vector;

    IntegerCoordinates(IntegerVector vector) {
        super(vector.length());
        this.vector = vector;
        for (int axis = 0; axis < vector.length(); axis++) {
            span(axis, vector.min(axis) - 0.5, vector.max(axis) + 0.5);
        }
    }

    @Override
    public void encode(int[] genome, double[] point, RandomGenerator random) {
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = around(genome[axis], random);
        }
    }

    @Override
    public void decode(double[] point, int[] genome, RandomGenerator random) {
        for (int axis = 0; axis < point.length; axis++) {
            genome[axis] = (int) Math.rint(point[axis]);
        }
        vector.repair(genome, random);
        for (int axis = 0; axis < point.length; axis++) {
            if (genome[axis] != Math.rint(point[axis])) {
                point[axis] = around(genome[axis], random);
            }
        }
    }
}
