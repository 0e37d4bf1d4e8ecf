package org.relopt.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Candidate;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Ranking;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.solve.SolveOptions;

/**
 * Traces an exact front with any exact optimizer. Each point takes two proofs: the best first metric among the designs
 * that beat the last point in the second, and then the best second metric at that.
 */
final class PointwiseTracer<G> {
    /** Enough to get past the tolerance with which a limit is met. */
    private static final double STEP = 3 * Limit.TOLERANCE;

    private final Jobs jobs;
    private final Trade<G> trade;
    private final SharedBudget budget;
    private final double deadline;
    private final List<Candidate<G>> points = new ArrayList<>();
    private Optional<JobOutcome<?>> last = Optional.empty();

    /** It stops at the deadline, in seconds on the budget's clock. */
    PointwiseTracer(Jobs jobs, Trade<G> trade, SharedBudget budget, double deadline) {
        this.jobs = jobs;
        this.trade = trade;
        this.budget = budget;
        this.deadline = deadline;
    }

    Optional<Tracing<G>> trace(String optimizer) {
        double provedBelow = provePoints(optimizer);
        return last.map(run -> new Tracing<>(points, provedBelow, run));
    }

    private double provePoints(String optimizer) {
        double provedBelow = Double.NEGATIVE_INFINITY;
        Goal next = trade.first().goal();
        while (true) {
            int known = points.size();
            if (!prove(optimizer, next, List.of())) {
                return provedBelow;
            }
            if (points.size() == known) {
                return Double.POSITIVE_INFINITY;
            }
            Candidate<G> reached = points.get(known);
            Goal level = tightened(trade.second().goal(), trade.first(), reached.values(), 0);
            if (!prove(optimizer, level, List.of(reached.genome())) || points.size() == known + 1) {
                return provedBelow;
            }
            points.remove(known);
            Candidate<G> point = points.get(known);
            if (trade.second().score(point.values()) == Double.NEGATIVE_INFINITY) {
                // Nothing beats it, such as an endless mean life.
                return Double.POSITIVE_INFINITY;
            }
            double score = trade.first().score(point.values());
            provedBelow = Math.nextUp(Double.isInfinite(score) ? score : score + Math.abs(score) * STEP);
            next = tightened(trade.first().goal(), trade.second(), point.values(), STEP);
        }
    }

    /** Solves for a goal, adds the design found to the points, and says whether the outcome is proved. */
    private boolean prove(String optimizer, Goal goal, List<G> starts) {
        Optional<SolveOptions> options = budget.next(deadline, 1);
        return options.isPresent()
                && prove(
                        OpenInstance.of(trade.open().instance().withGoal(goal)),
                        options.get().withOptimizer(optimizer),
                        starts);
    }

    /** Another goal may have another search space, so designs cross over as rows. */
    private <H> boolean prove(OpenInstance<H> step, SolveOptions options, List<G> starts) {
        OpenInstance<G> whole = trade.open();
        List<H> valid = starts.stream()
                .map(start -> step.genome(whole.problem().rows(start)))
                .filter(step.problem().encoding()::isValid)
                .toList();
        JobOutcome<H> run = budget.run(jobs.solving(step, options, valid), options);
        last = Optional.of(run);
        run.best().filter(best -> best.isFeasible() && run.failure().isEmpty()).ifPresent(best -> {
            Candidate<G> point = new Candidate<>(whole.problem());
            whole.problem().encoding().copy(whole.genome(step.problem().rows(best.genome())), point.genome());
            System.arraycopy(best.values(), 0, point.values(), 0, point.values().length);
            points.add(point);
        });
        return run.proved();
    }

    /**
     * A goal with the added limit that another objective be as good as in {@code values}, or better by a relative step.
     * Of a probability and its complement the smaller is limited, since only that one keeps its digits.
     */
    private Goal tightened(Goal goal, Ranking other, double[] values, double step) {
        String metric = other.goal().objective();
        boolean raise = other.goal().maximizes();
        Optional<String> complement =
                trade.open().problem().metrics().get(other.indexOf(metric)).complement();
        if (complement.isPresent() && values[other.indexOf(metric)] > 0.5) {
            metric = complement.get();
            raise = !raise;
        }
        double value = values[other.indexOf(metric)];
        if (step > 0 && Double.isInfinite(value)) {
            value = Math.copySign(Double.MAX_VALUE, value);
        }
        double margin = step == 0 ? 0 : Math.max(Math.abs(value) * step, Double.MIN_NORMAL);
        Limit old = goal.limit(metric).orElse(new Limit(metric, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        return raise
                ? goal.atLeast(metric, Math.max(old.min(), value + margin))
                : goal.atMost(metric, Math.min(old.max(), value - margin));
    }
}
