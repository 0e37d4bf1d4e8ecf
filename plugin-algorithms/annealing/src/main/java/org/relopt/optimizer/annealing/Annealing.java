package org.relopt.optimizer.annealing;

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

/** Simulated annealing that steers its temperature by the share of worse moves that it accepts, and reheats. */
public final class Annealing implements Optimizer<Annealing.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Share of the worse moves that is accepted when a cooling starts")
            @Range(min = 0, max = 1, excludeMin = true, excludeMax = true)
            @Default("0.1")
            @Tunable(low = 0.05, high = 0.5)
            double startAcceptance,

            @Doc("Share of the worse moves that is accepted when it ends (default: 0.003, less for a long genome)")
            @Range(min = 0, max = 1, excludeMin = true, excludeMax = true)
            @Tunable(low = 0.0001, high = 0.01)
            Optional<Double> endAcceptance,

            @Doc("Moves in a cooling, for each position of the genome; a budget makes coolings longer")
            @Range(min = 1, max = 1e9)
            @Default("100")
            @Tunable(low = 30, high = 500)
            int moves,

            @Doc("Coolings without progress that end a run") @Range(min = 1) @Default("25")
            int patience,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "annealing";
    }

    @Override
    public String description() {
        return "Simulated annealing that calibrates its own temperature and reheats.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(80);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Runs.perform(search, parameters.runs(), run -> new Reheating<>(run, parameters));
    }
}
