package org.relopt.optimizer.genetic;

import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Search;
import org.relopt.api.Tunable;
import org.relopt.optimizer.common.Runs;

/** The generational genetic algorithm of Pourkarim Guilani et al., with the settings that they recommend. */
public final class Genetic implements Optimizer<Genetic.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Designs in each generation")
            @Range(min = 2, max = 100_000)
            @Default("100")
            @Tunable(low = 50, high = 100)
            int population,

            @Doc("Probability that two parents are crossed")
            @Range(min = 0, max = 1)
            @Default("0.4")
            @Tunable(low = 0.4, high = 0.7)
            double crossoverRate,

            @Doc("Probability that an offspring mutates")
            @Range(min = 0, max = 1)
            @Default("0.1")
            @Tunable(low = 0.1, high = 0.3)
            double mutationRate,

            @Doc("Probability that a gene of a mutating offspring changes (default: 0.1, or 4 genes of a long genome)")
            @Range(min = 0, max = 1)
            Optional<Double> geneRate,

            @Doc("Generations in a run (default: 100, or 2 for each position of a long genome)")
            @Range(min = 1, max = 1e9)
            Optional<Integer> generations,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "genetic";
    }

    @Override
    public String description() {
        return "Generational genetic algorithm with a roulette wheel, uniform crossover and a penalty.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(20);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Runs.perform(search, parameters.runs(), run -> new Generations<>(run, parameters));
    }
}
