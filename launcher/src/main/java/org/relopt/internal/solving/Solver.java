package org.relopt.internal.solving;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.relopt.api.Candidate;
import org.relopt.api.Optimizer;
import org.relopt.api.Ranking;
import org.relopt.error.PluginException;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.results.Effort;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.WarningLog;
import org.relopt.solve.Design;
import org.relopt.solve.SolveOptions;
import org.relopt.solve.Status;
import org.relopt.solve.UnmetLimit;

/** Finds the best design of an instance. Any number of threads may use it at once. */
public final class Solver {
    private final Jobs jobs;
    private final WeightedSolver weighted;

    @Inject
    Solver(Jobs jobs, WeightedSolver weighted) {
        this.weighted = weighted;
        this.jobs = jobs;
    }

    /** Refuses bad input before the search. A plugin's fault during it is reported in the result. */
    public <G> Solution solve(OpenInstance<G> open, SolveOptions options, WarningLog warnings) {
        open.instance().requireObjective();
        List<G> starts = jobs.starts(open, options, warnings);
        Subject subject = open.subject();
        Function<SharedBudget, JobOutcome<G>> search = weighted.plan(open, options, starts)
                .orElseGet(() -> {
                    Job<G> job = jobs.solving(open, options, starts);
                    return whole -> whole.run(job, options);
                });
        SharedBudget budget = new SharedBudget(options, jobs, warnings);
        JobOutcome<G> run = search.apply(budget);
        if (open.sum().isPresent()) {
            Optimizer<?> method = jobs.optimizer(run.method());
            budget.ledger().enter(jobs.whole(open, method), method, run);
        }

        Optional<Candidate<G>> found = run.best();
        if (run.failure().isEmpty()) {
            found = found.map(
                    new IdleUnits<>(open, List.of(open.ranking()), run.evaluator(), budget::isCancelled)::without);
        }
        FinalDesigns last =
                FinalDesigns.of(open, run, found.stream().toList(), open.searched(), budget.ledger(), warnings);
        Optional<Design> design =
                last.designs().stream().filter(Design::feasible).findFirst();
        Optional<Design> nearest =
                last.designs().stream().filter(near -> !near.feasible()).findFirst();

        boolean confirmed = design.isPresent()
                == run.best().filter(best -> best.isFeasible()).isPresent();
        boolean claimed = run.proved() && confirmed && last.fault().isEmpty();
        List<UnmetLimit> unmet =
                claimed && design.isEmpty() ? new Diagnosis(jobs, open.instance(), budget).unmet() : List.of();
        // The diagnosis may have come upon a feasible design.
        Optional<PluginException> refutation = budget.ledger().refutation();
        boolean proved = claimed && refutation.isEmpty();
        Status status = status(design.isPresent(), proved);
        if (unmet.isEmpty() && nearest.isPresent()) {
            unmet = Diagnosis.missedBy(nearest.get(), open.goal());
        }
        double standing = refutation.isPresent() ? Double.NEGATIVE_INFINITY : run.bound();
        Bound bound = Bound.of(open, design, proved ? Double.POSITIVE_INFINITY : standing);
        Effort effort = budget.effort(
                run.cancelled() || (!proved && budget.isCancelled()),
                last.fault().or(() -> refutation));
        return new Solution(
                subject,
                effort,
                status,
                design,
                nearest,
                unmet,
                bound.value,
                bound.gap,
                run.method(),
                run.trace(),
                Optional.empty(),
                List.of());
    }

    static Status status(boolean found, boolean proved) {
        if (found) {
            return proved ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return proved ? Status.INFEASIBLE : Status.UNKNOWN;
    }

    /** A bound on the score, in the user's terms. */
    private record Bound(OptionalDouble value, OptionalDouble gap) {
        static Bound of(OpenInstance<?> open, Optional<Design> design, double boundScore) {
            Ranking ranking = open.ranking();
            double score = design.map(open::values).map(ranking::score).orElse(Double.NaN);
            if (boundScore >= score) {
                double objective = design.orElseThrow().metric(open.goal().objective());
                return new Bound(OptionalDouble.of(objective), OptionalDouble.of(0));
            }
            if (!Double.isFinite(boundScore)) {
                return new Bound(OptionalDouble.empty(), OptionalDouble.empty());
            }
            double value = ranking.valueAt(boundScore);
            if (!Double.isFinite(score)) {
                return new Bound(OptionalDouble.of(value), OptionalDouble.empty());
            }
            // Up to one half, the score of a probability is the smaller of it and its complement.
            double gap = Math.abs(score) <= 0.5 ? relative(score, boundScore) : relative(ranking.valueAt(score), value);
            return new Bound(OptionalDouble.of(value), OptionalDouble.of(gap));
        }

        private static double relative(double one, double other) {
            return one == other ? 0 : Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
        }
    }
}
