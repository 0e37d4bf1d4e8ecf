package org.relopt.optimizer.particleswarm;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.relopt.optimizer.common.internal.Coordinates;
import org.relopt.optimizer.common.internal.PointPopulation;

/**
 * Moves a particle by v ← w·v + c·r₁·(own best − x) + c·r₂·(neighbours' best − x), with r uniform on each axis.
 * The best of its neighbourhood would come to rest, so it tries a mutation of its best design instead, much as in van den
 * Bergh and Engelbrecht (2002).
 */
final class Flight implements PointPopulation.Dynamics {
    private static final double NEW_CHOICE = 0.05;

    private final PointPopulation<?> memory;
    private final ParticleSwarm.Parameters parameters;
    private final RandomGenerator random;
    private final double[][] positions;
    private final double[][] velocities;

    Flight(PointPopulation<?> memory, ParticleSwarm.Parameters parameters, RandomGenerator random) {
        this.memory = memory;
        this.parameters = parameters;
        this.random = random;
        positions = new double[parameters.particles()][memory.point(0).length];
        velocities = new double[parameters.particles()][memory.point(0).length];
    }

    @Override
    public void begin() {
        for (int particle = 0; particle < positions.length; particle++) {
            System.arraycopy(memory.point(particle), 0, positions[particle], 0, positions[particle].length);
            Arrays.fill(velocities[particle], 0);
        }
    }

    @Override
    public double[] propose(int particle) {
        Coordinates<?> box = memory.coordinates();
        double[] x = positions[particle];
        double[] v = velocities[particle];
        double[] own = memory.point(particle);
        int leader = bestNeighbour(particle);
        double[] social = memory.point(leader);
        if (leader == particle) {
            memory.mutate(particle, x);
            return x;
        }
        for (int axis = 0; axis < x.length; axis++) {
            if (box.isOrdered(axis)) {
                double pull =
                        random.nextDouble() * (own[axis] - x[axis]) + random.nextDouble() * (social[axis] - x[axis]);
                double next = box.within(
                        axis, x[axis] + parameters.inertia() * v[axis] + parameters.attraction() * pull, x[axis]);
                v[axis] = next - x[axis];
                x[axis] = next;
            } else if (random.nextDouble() < NEW_CHOICE) {
                x[axis] = box.draw(axis, random);
            } else {
                x[axis] = random.nextBoolean() ? own[axis] : social[axis];
            }
        }
        return x;
    }

    private int bestNeighbour(int particle) {
        int reach = Math.min(parameters.neighbours(), positions.length / 2);
        int best = particle;
        for (int offset = -reach; offset <= reach; offset++) {
            int other = Math.floorMod(particle + offset, positions.length);
            best = memory.isBetter(other, best) ? other : best;
        }
        return best;
    }
}
