package org.relopt.optimizer.branchandbound;

import java.util.Optional;
import org.relopt.api.Branching;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;
import org.relopt.kit.internal.branching.MonotoneBranching;
import org.relopt.kit.internal.search.TreeSearch;

/** Searches a problem's tree of partial designs, and skips every branch whose bound cannot beat the best design. */
public final class BranchAndBound implements Optimizer<BranchAndBound.Parameters> {
    private static final int PRIORITY = 50;

    /** It has none. */
    public record Parameters() {}

    /** Called by the host. */
    public BranchAndBound() {}

    @Override
    public String id() {
        return "branch-and-bound";
    }

    @Override
    public String description() {
        return "Proves the optimum by bounding partial designs, and gives a bound if it is stopped early.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return tree(problem, goal).isPresent()
                ? Fit.exact(PRIORITY)
                : Fit.no("it needs a model that can bound a partial design");
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        new TreeSearch<>(search, tree(search.problem(), search.ranking().goal()).orElseThrow()).run();
    }

    private static <G> Optional<Branching<G>> tree(Problem<G, ?> problem, Goal goal) {
        return problem.branching().or(() -> MonotoneBranching.of(problem, goal));
    }
}
