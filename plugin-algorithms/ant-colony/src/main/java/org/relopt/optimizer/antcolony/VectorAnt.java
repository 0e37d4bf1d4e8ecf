package org.relopt.optimizer.antcolony;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.encoding.IntegerVector;

/** Decides a whole group of counts at once, because its versions make sense only together. */
final class VectorAnt implements Ant {
    private final IntegerVector vector;

    VectorAnt(IntegerVector vector) {
        this.vector = vector;
    }

    @Override
    public int decisions() {
        return (int) IntStream.iterate(0, start -> start < vector.length(), vector::groupEnd)
                .count();
    }

    @Override
    public void build(int[] genome, Trails trails, RandomGenerator random) {
        vector.randomize(genome, random);
        for (int start = 0; start < genome.length; start = vector.groupEnd(start)) {
            int[] trail = trails.follow(random);
            if (trail != null) {
                System.arraycopy(trail, start, genome, start, vector.groupEnd(start) - start);
            }
        }
        vector.repair(genome, random);
    }
}
