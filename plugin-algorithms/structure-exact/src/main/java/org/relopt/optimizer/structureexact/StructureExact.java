package org.relopt.optimizer.structureexact;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.api.Structure;
import org.relopt.kit.internal.diagram.formula.ModuleTree;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.optimizer.structureexact.internal.modules.Module;

/** The exact optimizer for any problem that has a {@link Structure}. */
public final class StructureExact implements FrontOptimizer<StructureExact.Parameters> {
    private static final int PRIORITY = 70;

    /** With a metric that it cannot bound, it comes after a model's own bounds. */
    private static final int PRIORITY_WITHOUT_BOUNDS = 40;

    private final Effort least;

    /** It has none. */
    public record Parameters() {}

    /** Called by the host. */
    public StructureExact() {
        this(Effort.USUAL);
    }

    StructureExact(Effort least) {
        this.least = least;
    }

    @Override
    public String id() {
        return "structure-exact";
    }

    @Override
    public String description() {
        return "Proves the best design of a block diagram or a network, and its trade-off of cost and reliability.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return criteria(problem, List.of(new Ranking(problem.metrics(), goal)))
                .map(criteria -> Fit.exact(criteria.needsEveryOption ? PRIORITY_WITHOUT_BOUNDS : PRIORITY))
                .orElse(Fit.no("it needs groups of units inside a monotone block diagram or network"));
    }

    private static Optional<Criteria> criteria(Problem<?, ?> problem, List<Ranking> goals) {
        return problem.structure()
                .filter(structure -> structure.system().isMonotone())
                .map(structure -> new Criteria(problem.metrics(), structure, goals));
    }

    /** Where it refuses, the host still traces the front by {@link #run}, one point after another. */
    @Override
    public Fit acceptsFront(Problem<?, ?> problem, Goal first, Goal second) {
        Ranking other = new Ranking(problem.metrics(), second);
        boolean suits = criteria(problem, List.of(new Ranking(problem.metrics(), first), other))
                .filter(Module::suits)
                .filter(criteria -> criteria.isResource(criteria.objective)
                        != criteria.isResource(criteria.placeOfObjective(other)))
                .filter(criteria -> Module.isSurelyJoinable(
                        ModuleTree.of(problem.structure().orElseThrow().system()), criteria))
                .isPresent();
        return suits
                ? Fit.exact(PRIORITY)
                : Fit.no("it trades a resource against a probability, in blocks that are in series or in parallel");
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Session.attempt(search, List.of(search.ranking()), session -> {
            if (!new OptimumSearch(session, least).run()) {
                BranchSearch.run(session);
            }
        });
    }

    @Override
    public <G> void runFront(Search<G> search, Ranking second, Parameters parameters) {
        Session.attempt(
                search, List.of(search.ranking(), second), session -> new FrontSearch(session, second, least).run());
    }
}
