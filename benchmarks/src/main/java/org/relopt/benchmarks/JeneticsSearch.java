package org.relopt.benchmarks;

import io.jenetics.EliteSelector;
import io.jenetics.EnumGene;
import io.jenetics.GaussianMutator;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.PermutationChromosome;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Limits;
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
    private static final int POPULATION = Integer.getInteger("pop", 100);
    /** Generations without progress, after which it starts again. */
    private static final int PATIENCE = Integer.getInteger("pat", 100);

    private static final double MUT = Double.parseDouble(System.getProperty("mut", "1"));

    private final Ranking ranking;
    private final Evaluator<int[]> evaluator;
    private final int[] genome;
    private final double[] values;
    private final RandomGenerator random;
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

    private final int objective;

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
                .alterers(new SwapMutator<>(0.2 * MUT), new PartiallyMatchedCrossover<>(0.35));
    }

    /** A vector that breaks the model's own rules is repaired as it is decoded, so no evaluation is wasted on it. */
    private Engine.Builder<IntegerGene, Fitness> vectors(IntegerVector vector) {
        Genotype<IntegerGene> template = Genotype.of(IntStream.range(0, genome.length)
                .mapToObj(position -> IntegerChromosome.of(vector.min(position), vector.max(position) + 1))
                .toList());
        return Engine.builder(
                        (Genotype<IntegerGene> genotype) -> {
                            for (int position = 0; position < genome.length; position++) {
                                genome[position] = genotype.get(position).gene().intValue();
                            }
                            vector.repair(genome, random);
                            return fitness();
                        },
                        template)
                .alterers(
                        new io.jenetics.SinglePointCrossover<>(0.3),
                        Boolean.getBoolean("gauss")
                                ? new GaussianMutator<>(MUT / genome.length)
                                : new Mutator<>(MUT / genome.length));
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
