package org.relopt.optimizer.structureexact;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Monotone;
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

    /** With a metric that it cannot bound, it comes after a model's own bounds, if those may do better. */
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
                .map(criteria -> Fit.exact(
                        !criteria.needsEveryOption || outboundsTheModel(problem, goal)
                                ? PRIORITY
                                : PRIORITY_WITHOUT_BOUNDS))
                .orElse(Fit.no("it needs groups of units inside a monotone block diagram or network"));
    }

    /** Whether it bounds a probability of the goal, and the model's trends say nothing of the limits that it drops. */
    private static boolean outboundsTheModel(Problem<?, ?> problem, Goal goal) {
        Optional<Monotone> trends = problem.monotone();
        Optional<Goal> relaxed = relaxed(problem, goal)
                .filter(rest -> !criteriaOf(problem, rest).measures.isEmpty());
        if (trends.isEmpty() || relaxed.isEmpty()) {
            return false;
        }
        Ranking ranking = new Ranking(problem.metrics(), goal);
        return goal.limits().stream()
                .filter(limit -> !relaxed.get().limits().contains(limit))
                .map(limit -> ranking.indexOf(limit.metric()))
                .allMatch(metric -> IntStream.range(0, problem.encoding().length())
                        .allMatch(position -> trends.get().trend(metric, position) == Monotone.Trend.UNKNOWN));
    }

    /** The goal without the ends of limits that the structure cannot bound, if it has some and they are all that is amiss. */
    private static Optional<Goal> relaxed(Problem<?, ?> problem, Goal goal) {
        Goal rest = Goal.none().withObjective(goal.objective(), goal.maximizes());
        if (!criteriaOf(problem, goal).needsEveryOption || criteriaOf(problem, rest).needsEveryOption) {
            return Optional.empty();
        }
        for (Limit limit : goal.limits()) {
            Goal floored = rest.atLeast(limit.metric(), limit.min());
            rest = criteriaOf(problem, floored).needsEveryOption ? rest : floored;
            Goal capped = rest.atMost(limit.metric(), limit.max());
            rest = criteriaOf(problem, capped).needsEveryOption ? rest : capped;
        }
        return Optional.of(rest);
    }

    private static Criteria criteriaOf(Problem<?, ?> problem, Goal goal) {
        return criteria(problem, List.of(new Ranking(problem.metrics(), goal))).orElseThrow();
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
        relaxed(search.problem(), search.ranking().goal()).ifPresent(goal -> solve(new RelaxedSearch<>(search, goal)));
        solve(search);
    }

    private <G> void solve(Search<G> search) {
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
