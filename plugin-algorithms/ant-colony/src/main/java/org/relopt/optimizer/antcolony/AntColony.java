package org.relopt.optimizer.antcolony;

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
import org.relopt.api.encoding.Permutation;
import org.relopt.optimizer.common.Runs;

/** Population-based ant colony optimization with local search, for permutations and integer vectors. */
public final class AntColony implements Optimizer<AntColony.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Ants in each iteration") @Range(min = 1) @Default("10") @Tunable(low = 2, high = 30)
            int ants,

            @Doc("Iterations after which a trail evaporates")
            @Range(min = 1, max = 1000)
            @Default("5")
            @Tunable(low = 1, high = 15)
            int memory,

            @Doc(
                    "Probability that an ant leaves the trails at a decision (default: 2 decisions of a design, at most 0.3)")
            @Range(min = 0, max = 1)
            @Tunable(low = 0.02, high = 0.4)
            Optional<Double> exploration,

            @Doc("Iterations without progress that end a run") @Range(min = 1) @Default("100")
            int patience,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "ant-colony";
    }

    @Override
    public String description() {
        return "Ant colony optimization: ants build designs along the trails of good ones, and the best ant descends.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return problem.encoding() instanceof IntegerVector || problem.encoding() instanceof Permutation
                ? Fit.heuristic(40)
                : Fit.no("it needs designs that are permutations or vectors of integers");
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        if (search.problem().encoding() instanceof IntegerVector vector) {
            Runs.perform(
                    Runs.typed(search, vector),
                    parameters.runs(),
                    run -> new Colony(run, new VectorAnt(vector), parameters));
        } else {
            Permutation order = (Permutation) search.problem().encoding();
            Runs.perform(
                    Runs.typed(search, order),
                    parameters.runs(),
                    run -> new Colony(run, new PermutationAnt(order), parameters));
        }
    }
}
