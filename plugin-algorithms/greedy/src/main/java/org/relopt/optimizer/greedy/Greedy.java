package org.relopt.optimizer.greedy;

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
import org.relopt.optimizer.common.Runs;

/** Adds one unit at a time where it gains most for the resources it takes, in the manner of Nakagawa and Nakashima. */
public final class Greedy implements Optimizer<Greedy.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc(
                    "Balancing coefficient: 0 ranks units by gain for the resources used, 1 by gain alone (default: try 0, 0.1 and so on to 1)")
            @Range(min = 0, max = 1)
            @Tunable(low = 0, high = 1)
            Optional<Double> balance,

            @Doc("Whether to fill the slack that is left by exchanging units") @Default("true")
            boolean exchange,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "greedy";
    }

    @Override
    public String description() {
        return "Adds units by their gain for each unit of resource, then fills the slack.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        if (!(problem.encoding() instanceof IntegerVector)) {
            return Fit.no("it needs designs that are numbers of units");
        }
        return new Resources(problem.metrics(), goal).isEmpty()
                ? Fit.no("it needs a goal that limits or minimizes a resource, such as cost")
                : Fit.heuristic(10);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        IntegerVector vector = (IntegerVector) search.problem().encoding();
        Runs.perform(Runs.typed(search, vector), parameters.runs(), run -> new Allocation(run, vector, parameters));
    }
}
