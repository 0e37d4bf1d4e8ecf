package org.relopt.optimizer.differentialevolution;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.optimizer.common.internal.Coordinates;
import org.relopt.optimizer.common.internal.PointPopulation;

/** Crosses a member with the mutant base + F·(plus − minus) of three others. */
final class Trials implements PointPopulation.Dynamics {
    private final PointPopulation<?> population;
    private final DifferentialEvolution.Parameters parameters;
    private final RandomGenerator random;
    private final double[] trial;
    private final int[] others;

    Trials(PointPopulation<?> population, DifferentialEvolution.Parameters parameters, RandomGenerator random) {
        this.population = population;
        this.parameters = parameters;
        this.random = random;
        trial = new double[population.point(0).length];
        others = IntStream.range(1, parameters.population()).toArray();
    }

    @Override
    public double[] propose(int member) {
        Coordinates<?> box = population.coordinates();
        double[] own = population.point(member);
        double[] base = another(member, 0);
        double[] plus = another(member, 1);
        double[] minus = another(member, 2);
        double weight = parameters.weight().isPresent() ? parameters.weight().get() : random.nextDouble(0.4, 0.9);
        int forced = random.nextInt(trial.length);
        for (int axis = 0; axis < trial.length; axis++) {
            if (axis != forced && random.nextDouble() >= parameters.crossover()) {
                trial[axis] = own[axis];
            } else if (box.isOrdered(axis)) {
                trial[axis] = box.within(axis, base[axis] + weight * (plus[axis] - minus[axis]), own[axis]);
            } else {
                // Two choices either differ or do not, and a difference has no direction.
                boolean moves = plus[axis] != minus[axis] && random.nextDouble() < weight / 2;
                trial[axis] = moves ? box.draw(axis, random) : base[axis];
            }
        }
        return trial;
    }

    /** One step of a shuffle of the offsets from a member, so that the three differ from it and from each other. */
    private double[] another(int member, int drawn) {
        int place = random.nextInt(drawn, others.length);
        int offset = others[place];
        others[place] = others[drawn];
        others[drawn] = offset;
        return population.point((member + offset) % parameters.population());
    }
}
