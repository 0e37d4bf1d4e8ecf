package org.relopt.optimizer.nsga2;

import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.api.Tunable;
import org.relopt.optimizer.common.Runs;

/** NSGA-II with constrained dominance. With one objective it is an elitist genetic algorithm. */
public final class Nsga2 implements FrontOptimizer<Nsga2.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Designs in each generation")
            @Range(min = 2, max = 100_000)
            @Default("100")
            @Tunable(low = 40, high = 300)
            int population,

            @Doc("Probability that two parents are crossed")
            @Range(min = 0, max = 1)
            @Default("0.9")
            @Tunable(low = 0.3, high = 1)
            double crossoverRate,

            @Doc("Probability that a crossed offspring mutates; the others always do")
            @Range(min = 0, max = 1)
            @Default("0.7")
            @Tunable(low = 0.2, high = 1)
            double mutationRate,

            @Doc("Generations in a run (default: 300, and 10 for each position of the genome)") @Range(min = 1)
            Optional<Integer> generations,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs,

            @Doc("For a front: seed it with both ends, and search its gaps; false gives plain NSGA-II") @Default("true")
            boolean refine) {
        /** With fronts refined. */
        public Parameters(
                int population,
                double crossoverRate,
                double mutationRate,
                Optional<Integer> generations,
                Optional<Integer> runs) {
            this(population, crossoverRate, mutationRate, generations, runs, true);
        }
    }

    @Override
    public String id() {
        return "nsga2";
    }

    @Override
    public String description() {
        return "Genetic algorithm that sorts by constrained dominance, for trade-off curves on any model.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(25);
    }

    @Override
    public Fit acceptsFront(Problem<?, ?> problem, Goal first, Goal second) {
        return Fit.heuristic(50);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Runs.perform(search, parameters.runs(), run -> new Evolution<>(run, search.ranking(), parameters));
    }

    @Override
    public <G> void runFront(Search<G> search, Ranking second, Parameters parameters) {
        Runs.perform(
                search,
                parameters.runs(),
                run -> parameters.refine()
                        ? new Refinement<>(run, second, parameters)
                        : new Evolution<>(run, second, parameters));
    }
}
