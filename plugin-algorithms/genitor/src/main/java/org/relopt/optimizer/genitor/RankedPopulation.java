package org.relopt.optimizer.genitor;

import java.util.random.RandomGenerator;
import org.relopt.api.Candidate;
import org.relopt.api.Encoding;
import org.relopt.api.Worker;
import org.relopt.optimizer.common.Run;
import org.relopt.optimizer.common.SteadyState;

/** Parents are chosen by rank, and their offspring is a crossover with one mutation. */
final class RankedPopulation<G> extends SteadyState<G> {
    private final Worker<G> worker;
    private final Encoding<G> encoding;
    private final RandomGenerator random;
    private final double mutationRate;

    RankedPopulation(Run<G> run, int capacity, double mutationRate) {
        super(run, capacity);
        this.worker = run.worker();
        this.encoding = run.encoding();
        this.random = run.random();
        this.mutationRate = mutationRate;
    }

    /** Draws rank r, from 0, with a probability in proportion to {@code size - r}. */
    static int drawRank(int size, RandomGenerator random) {
        return Math.min(random.nextInt(size), random.nextInt(size + 1));
    }

    @Override
    protected boolean breed(Candidate<G> child) {
        G first = member(drawRank(size(), random)).genome();
        G second = member(drawRank(size(), random)).genome();
        encoding.crossover(first, second, child.genome(), random);
        if (random.nextDouble() < mutationRate) {
            encoding.mutate(child.genome(), random);
        }
        return worker.evaluate(child);
    }

    @Override
    protected boolean equivalent(Candidate<G> one, Candidate<G> other) {
        return one.score() == other.score() && encoding.same(one.genome(), other.genome());
    }
}
