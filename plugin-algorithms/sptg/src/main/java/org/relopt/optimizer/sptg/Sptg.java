package org.relopt.optimizer.sptg;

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
import org.relopt.api.encoding.IntegerVector;
import org.relopt.optimizer.common.Run;
import org.relopt.optimizer.common.Runs;

/**
 * SP/TG of Ouzineb, Nourelfath and Gendreau. The space is partitioned by the total number of units; GENITOR selects
 * subspaces, and tabu search explores each.
 */
public final class Sptg implements Optimizer<Sptg.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Random designs that the population is filled with; it keeps one for each subspace")
            @Range(min = 2, max = 100_000)
            @Default("500")
            @Tunable(low = 50, high = 500)
            int population,

            @Doc("Most offspring in one genetic cycle") @Range(min = 1) @Default("200")
            int offspring,

            @Doc("Genetic cycles in a run") @Range(min = 1, max = 1e9) @Default("50")
            int cycles,

            @Doc("Steps without progress that end the tabu search of a subspace")
            @Range(min = 1)
            @Default("40")
            @Tunable(low = 10, high = 100)
            int patience,

            @Doc("Mean number of steps for which a visited design is tabu")
            @Range(min = 1, max = 10_000)
            @Default("20")
            @Tunable(low = 5, high = 50)
            int tenure,

            @Doc("Most shifts tried in one step; where there are more, a random sample")
            @Range(min = 1)
            @Default("2500")
            int neighbours,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs,

            @Doc("The paper's alpha: what missing a limit by 1 adds to the objective (default: feasible designs first)")
            @Range(min = 0, max = 1e100)
            Optional<Double> penalty,

            @Doc("Whether each genetic cycle may search a subspace again; in the paper, a run searches it once")
            @Default("false")
            boolean revisit) {
        /** Feasible designs rank first, and each subspace is searched once. */
        public Parameters(
                int population,
                int offspring,
                int cycles,
                int patience,
                int tenure,
                int neighbours,
                Optional<Integer> runs) {
            this(population, offspring, cycles, patience, tenure, neighbours, runs, Optional.empty(), false);
        }
    }

    @Override
    public String id() {
        return "sptg";
    }

    @Override
    public String description() {
        return "Space partitioning: a genetic algorithm selects totals of units, and tabu search explores each.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return problem.encoding() instanceof IntegerVector
                ? Fit.heuristic(30)
                : Fit.no("it needs designs that are vectors of integers, such as numbers of units");
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        IntegerVector vector = (IntegerVector) search.problem().encoding();
        Shortfall shortfall = new Shortfall(search.ranking());
        Runs.perform(Runs.typed(search, vector), parameters.runs(), run -> {
            Run<int[]> ranked = parameters
                    .penalty()
                    .map(alpha -> run.penalizedBy(design -> alpha * shortfall.of(design.values())))
                    .orElse(run);
            return new Subspaces(ranked, vector, parameters);
        });
    }
}
