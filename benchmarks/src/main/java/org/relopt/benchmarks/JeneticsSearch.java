package org.relopt.benchmarks;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.GaussianMutator;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.MultiPointCrossover;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.PermutationChromosome;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Limits;
import io.jenetics.util.Factory;
import io.jenetics.util.RandomRegistry;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Evaluator;
import org.relopt.api.Ranking;
import org.relopt.api.encoding.IntegerVector;

/**
 * Jenetics' genetic algorithm over one of our evaluators, with its stock operators. It runs on the calling thread,
 * because handing so cheap a fitness function to a pool costs more than it saves.
 */
final class JeneticsSearch {
    private static final int POPULATION = 100;
    /** Generations without progress, after which it starts again. */
    private static final int PATIENCE = 50;

    private final Ranking ranking;
    private final Evaluator<int[]> evaluator;
    private final int[] genome;
    private final double[] values;
    private final RandomGenerator random;
    private final int objective;
    private final DoubleConsumer onFeasible;
    private final Engine<?, Fitness> engine;
    private long evaluations;

    /** Ranks as relopt does: by the violation of the limits, then by the objective. */
    private record Fitness(double violation, double score) implements Comparable<Fitness> {
        @Override
        public int compareTo(Fitness other) {
            return violation == other.violation
                    ? Double.compare(score, other.score)
                    : Double.compare(violation, other.violation);
        }
    }

    /** Tells {@code onFeasible} the objective of each feasible design as it is evaluated. */
    JeneticsSearch(Subject subject, long seed, DoubleConsumer onFeasible) {
        this.ranking = subject.ranking();
        this.evaluator = subject.newEvaluator();
        this.genome = subject.problem().encoding().create();
        this.values = subject.newValues();
        this.random = new SplittableRandom(seed);
        this.onFeasible = onFeasible;
        this.objective = ranking.indexOf(ranking.goal().objective());
        this.engine =
                subject.problem().encoding() instanceof IntegerVector vector ? build(vectors(vector)) : build(orders());
    }

    private Engine.Builder<EnumGene<Integer>, Fitness> orders() {
        return Engine.builder(
                        (Genotype<EnumGene<Integer>> genotype) -> {
                            for (int position = 0; position < genome.length; position++) {
                                genome[position] =
                                        genotype.chromosome().get(position).alleleIndex();
                            }
                            return fitness();
                        },
                        PermutationChromosome.ofInteger(genome.length))
                .alterers(new SwapMutator<>(0.2), new PartiallyMatchedCrossover<>(0.35));
    }

    /**
     * Jenetics crosses within one chromosome, whose genes share a range, so each gene is a fraction of its position's.
     * New designs come from the model's own sensible starts, and one that breaks its rules is repaired as it is decoded.
     */
    private Engine.Builder<DoubleGene, Fitness> vectors(IntegerVector vector) {
        int[] counts = IntStream.range(0, genome.length)
                .map(position -> vector.max(position) - vector.min(position) + 1)
                .toArray();
        Factory<Genotype<DoubleGene>> starts = () -> {
            vector.randomize(genome, random);
            return Genotype.of(DoubleChromosome.of(IntStream.range(0, genome.length)
                    .mapToObj(position ->
                            DoubleGene.of((genome[position] - vector.min(position) + 0.5) / counts[position], 0, 1))
                    .toList()));
        };
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) -> {
                            for (int position = 0; position < genome.length; position++) {
                                double fraction =
                                        genotype.chromosome().get(position).doubleValue();
                                genome[position] = vector.min(position) + (int) (fraction * counts[position]);
                            }
                            vector.repair(genome, random);
                            return fitness();
                        },
                        starts)
                .alterers(
                        new MultiPointCrossover<>(0.5),
                        new GaussianMutator<>(1.0 / genome.length),
                        new SwapMutator<>(0.03));
    }

    private static <G extends Gene<?, G>> Engine<G, Fitness> build(Engine.Builder<G, Fitness> builder) {
        return builder.minimizing()
                .populationSize(POPULATION)
                .survivorsSelector(new EliteSelector<>())
                .executor(Runnable::run)
                .build();
    }

    private Fitness fitness() {
        evaluations++;
        evaluator.evaluate(genome, values);
        Fitness fitness = new Fitness(ranking.violation(values), ranking.score(values));
        if (fitness.violation == 0) {
            onFeasible.accept(values[objective]);
        }
        return fitness;
    }

    long evaluations() {
        return evaluations;
    }

    /** Evolves, and asks after each generation whether to stop. */
    void runUntil(BooleanSupplier done) {
        RandomRegistry.using(random, unused -> {
            while (!done.getAsBoolean()) {
                engine.stream()
                        .limit(Limits.bySteadyFitness(PATIENCE))
                        .limit(generation -> !done.getAsBoolean())
                        .forEach(generation -> {});
            }
        });
    }
}
