package org.relopt.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Candidate;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.error.BadInputException;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.solve.Design;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.UnmetLimit;

/** Finds which limits make a goal infeasible, by making each in turn the objective. */
final class Diagnosis {
    private static final double MOST_SECONDS = 10;

    private final Jobs jobs;
    private final LoadedInstance instance;
    private final SharedBudget budget;
    private final double deadline;

    Diagnosis(Jobs jobs, LoadedInstance instance, SharedBudget budget) {
        this.jobs = jobs;
        this.instance = instance;
        this.budget = budget;
        this.deadline = budget.seconds() + MOST_SECONDS;
    }

    /** The limits that a design misses. */
    static List<UnmetLimit> missedBy(Design design, Goal goal) {
        List<Limit> missed = goal.limits().stream()
                .filter(limit -> !limit.isMetBy(design.metric(limit.metric())))
                .toList();
        return missed.stream()
                .map(limit -> new UnmetLimit(limit, design.metric(limit.metric()), false, missed.size() == 1))
                .toList();
    }

    /** The limits that cannot be met while the others are; failing that, those that cannot be met at all. */
    List<UnmetLimit> unmet() {
        List<UnmetLimit> unmet = unmet(true);
        return unmet.isEmpty() && instance.goal().limits().size() > 1 ? unmet(false) : unmet;
    }

    private List<UnmetLimit> unmet(boolean holdOthers) {
        List<UnmetLimit> unmet = new ArrayList<>();
        List<Limit> limits = instance.goal().limits();
        for (int index = 0; index < limits.size(); index++) {
            Limit limit = limits.get(index);
            Goal base = holdOthers ? instance.goal().without(limit.metric()) : Goal.minimize(limit.metric());
            double share = 1.0 / (limits.size() - index);
            for (boolean raise : new boolean[] {true, false}) {
                if (Double.isFinite(raise ? limit.min() : limit.max())) {
                    budget.next(budget.seconds() + (deadline - budget.seconds()) * share, share)
                            .flatMap(options ->
                                    attempt(base.withObjective(limit.metric(), raise), limit, holdOthers, options))
                            .filter(found -> raise ? found.best() < limit.lowest() : found.best() > limit.highest())
                            .ifPresent(unmet::add);
                }
            }
        }
        return unmet;
    }

    private Optional<UnmetLimit> attempt(Goal goal, Limit limit, boolean holdOthers, SolveOptions options) {
        try {
            return best(OpenInstance.of(instance.withGoal(goal)), limit, holdOthers, options);
        } catch (BadInputException doesNotFit) {
            return Optional.empty();
        }
    }

    private <G> Optional<UnmetLimit> best(OpenInstance<G> open, Limit limit, boolean holdOthers, SolveOptions options) {
        JobOutcome<G> run = budget.run(jobs.solving(open, options, List.of()), options);
        int metric = open.ranking().indexOf(limit.metric());
        return run.best()
                .filter(Candidate::isFeasible)
                .map(best -> new UnmetLimit(limit, best.values()[metric], run.proved(), holdOthers));
    }
}
