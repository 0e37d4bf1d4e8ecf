package org.relopt.optimizer.tabu;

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

/** Tabu search with a dynamic tenure, after Ouzineb, Nourelfath and Gendreau, over any encoding's moves. */
public final class Tabu implements Optimizer<Tabu.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Mean number of steps for which a visited design is tabu")
            @Range(min = 1, max = 10_000)
            @Default("20")
            @Tunable(low = 5, high = 50)
            int tenure,

            @Doc("Most neighbours tried in one step (default: 50, and 3 for each position of the genome)")
            @Range(min = 1)
            @Tunable(low = 30, high = 500)
            Optional<Integer> neighbours,

            @Doc("Steps without progress that end a walk") @Range(min = 1) @Default("40") @Tunable(low = 10, high = 100)
            int patience,

            @Doc("Walks without progress that end a run") @Range(min = 1) @Default("10")
            int walks,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "tabu";
    }

    @Override
    public String description() {
        return "Tabu search with a dynamic tenure.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(60);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Runs.perform(search, parameters.runs(), run -> new RepeatedWalks<>(run, parameters));
    }
}
