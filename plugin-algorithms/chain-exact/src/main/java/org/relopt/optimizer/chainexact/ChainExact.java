package org.relopt.optimizer.chainexact;

import org.relopt.api.Chain;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;
import org.relopt.kit.internal.chain.CompiledChain;
import org.relopt.optimizer.chainexact.internal.search.ChainSearch;

/** Proves the best placement of a {@link Chain}'s items. */
public final class ChainExact implements Optimizer<ChainExact.Parameters> {
    private static final int PRIORITY = 80;

    /** It has none. */
    public record Parameters() {}

    /** Called by the host. */
    public ChainExact() {}

    @Override
    public String id() {
        return "chain-exact";
    }

    @Override
    public String description() {
        return "Proves the best placement of items along a line or an acyclic network, by prices on the items.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return problem.chain()
                .map(chain -> declaresObjective(chain, problem, goal)
                        ? Fit.exact(PRIORITY)
                        : Fit.no("the model's chain does not give " + goal.objective() + " for this instance"))
                .orElseGet(() -> Fit.no("it needs items that are placed along a chain"));
    }

    private static boolean declaresObjective(Chain<?> chain, Problem<?, ?> problem, Goal goal) {
        return problem.metrics().stream()
                .filter(metric -> metric.name().equals(goal.objective()))
                .anyMatch(metric ->
                        chain.transitions(CompiledChain.declaredName(metric)).isPresent());
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        new ChainSearch<>(search).run();
    }
}
