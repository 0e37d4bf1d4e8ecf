package org.relopt.optimizer.genitor;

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

/** Whitley's steady-state genetic algorithm, as Levitin applies it to sequencing and allocating multi-state elements. */
public final class Genitor implements Optimizer<Genitor.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Designs in the population")
            @Range(min = 2, max = 100_000)
            @Default("100")
            @Tunable(low = 30, high = 300)
            int population,

            @Doc("Most offspring in one genetic cycle (default: 2000, or 40 for each position of a long genome)")
            @Range(min = 1)
            @Tunable(low = 500, high = 5000)
            Optional<Integer> offspring,

            @Doc("Genetic cycles in a run") @Range(min = 1, max = 1e9) @Default("50")
            int cycles,

            @Doc("Probability that an offspring mutates")
            @Range(min = 0, max = 1)
            @Default("1")
            @Tunable(low = 0.3, high = 1)
            double mutationRate,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "genitor";
    }

    @Override
    public String description() {
        return "Steady-state genetic algorithm with rank selection, removal of duplicates and genetic cycles.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(50);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        int offspring = parameters
                .offspring()
                .orElse(Math.max(2000, 40 * search.problem().encoding().length()));
        Runs.perform(search, parameters.runs(), run -> {
            RankedPopulation<G> population =
                    new RankedPopulation<>(run, parameters.population(), parameters.mutationRate());
            return () -> population.evolve(parameters.cycles(), offspring);
        });
    }
}
