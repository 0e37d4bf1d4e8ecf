package com.example.jenetics;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.GaussianMutator;
import io.jenetics.Genotype;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Limits;
import io.jenetics.util.RandomRegistry;
import java.util.stream.IntStream;
import org.relopt.api.Candidate;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Search;
import org.relopt.api.Worker;
import org.relopt.api.encoding.IntegerVector;

/** Wraps a Jenetics engine. Each task runs one, on its own thread and with its own random stream. */
public final class JeneticsGa implements Optimizer<JeneticsGa.Parameters> {
    private static final int ENGINES = 4;

    /** Above the fitness of every feasible design, since ln(1 + x) stays below 710 for a finite x. */
    private static final double PENALTY = 1000;

    public record Parameters(
            @Doc("Designs in a generation") @Range(min = 4) @Default("60")
            int population,

            @Doc("Generations without progress that end an evolution") @Range(min = 1) @Default("50")
            int patience) {}

    @Override
    public String id() {
        return "jenetics-ga";
    }

    @Override
    public String description() {
        return "The genetic algorithm of the Jenetics library.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return problem.encoding() instanceof IntegerVector vector && vector.length() > 0
                ? Fit.heuristic(0)
                : Fit.no("it needs a vector of integers");
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        IntegerVector vector = (IntegerVector) search.problem().encoding();
        search.parallel(
                ENGINES,
                worker -> RandomRegistry.using(worker.random(), random -> {
                    Candidate<G> trial = search.newCandidate();
                    Engine<DoubleGene, Double> engine = Engine.builder(
                                    (Genotype<DoubleGene> genotype) -> {
                                        decode(genotype, vector, (int[]) trial.genome(), worker);
                                        return worker.evaluate(trial) ? penalised(trial) : Double.POSITIVE_INFINITY;
                                    },
                                    () -> {
                                        int[] start = vector.create();
                                        vector.randomize(start, random);
                                        return encode(start, vector);
                                    })
                            .minimizing()
                            .populationSize(parameters.population())
                            .survivorsSelector(new EliteSelector<>())
                            .alterers(new UniformCrossover<>(0.5, 0.5), new GaussianMutator<>(1.0 / vector.length()))
                            // A worker belongs to its task's thread, and Jenetics would otherwise use a pool.
                            .executor(Runnable::run)
                            .build();
                    do {
                        engine.stream()
                                .limit(Limits.bySteadyFitness(parameters.patience()))
                                .limit(generation -> !worker.isOver())
                                .forEach(generation -> {});
                    } while (search.hasBudget() && !worker.isOver());
                }));
    }

    /**
     * The library wants one number where relopt ranks by two. As in Deb's rule (2000), every feasible design beats every
     * other, and the others rank by their violation, so there is no weight to tune. It suits selection by rank.
     */
    private static double penalised(Candidate<?> design) {
        double score = design.score();
        return design.isFeasible()
                ? Math.copySign(Math.log1p(Math.min(Math.abs(score), Double.MAX_VALUE)), score)
                : PENALTY + Math.log1p(design.violation());
    }

    /** The genes of a chromosome share one range, so each is a fraction of its position's. */
    private static Genotype<DoubleGene> encode(int[] genome, IntegerVector vector) {
        return Genotype.of(DoubleChromosome.of(IntStream.range(0, genome.length)
                .mapToObj(at -> DoubleGene.of((genome[at] + 0.5 - vector.min(at)) / width(vector, at), 0, 1))
                .toList()));
    }

    /** The library knows nothing of a model's rules, so what it breeds is repaired. */
    private static void decode(Genotype<DoubleGene> genotype, IntegerVector vector, int[] genome, Worker<?> worker) {
        for (int at = 0; at < genome.length; at++) {
            double value = vector.min(at) + genotype.chromosome().get(at).doubleValue() * width(vector, at);
            genome[at] = (int) Math.min(vector.max(at), Math.floor(value));
        }
        vector.repair(genome, worker.random());
    }

    private static double width(IntegerVector vector, int position) {
        return 1.0 + vector.max(position) - vector.min(position);
    }
}
