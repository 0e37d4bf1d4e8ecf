package org.relopt.optimizer.differentialevolution;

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
import org.relopt.optimizer.common.internal.Coordinates;
import org.relopt.optimizer.common.internal.PointPopulation;

/**
 * Differential evolution, DE/rand/1/bin (Storn and Price 1997), with restarts.
 *
 * @since 1.1
 */
public final class DifferentialEvolution implements Optimizer<DifferentialEvolution.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Members of the population")
            @Range(min = 4, max = 10_000)
            @Default("40")
            @Tunable(low = 15, high = 100)
            int population,

            @Doc("The weight F of a difference (default: drawn from 0.4 to 0.9 for each trial)")
            @Range(min = 0, max = 2, excludeMin = true)
            @Tunable(low = 0.3, high = 1)
            Optional<Double> weight,

            @Doc("The probability CR that a trial takes a position from the mutant")
            @Range(min = 0, max = 1)
            @Default("0.9")
            @Tunable(low = 0.1, high = 1)
            double crossover,

            @Doc("Generations without progress that end a start") @Range(min = 1) @Default("100")
            int stall,

            @Doc("Starts in a row without progress that end a run") @Range(min = 0) @Default("4")
            int patience,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "differential-evolution";
    }

    @Override
    public String description() {
        return "Differential evolution with restarts, the first choice for real and mixed variables.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Coordinates.fit(problem.encoding(), 90, 15);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Runs.perform(search, parameters.runs(), run -> {
            PointPopulation<G> population = new PointPopulation<>(run, parameters.population());
            Trials trials = new Trials(population, parameters, run.random());
            return () -> population.search(trials, parameters.stall(), parameters.patience());
        });
    }
}
