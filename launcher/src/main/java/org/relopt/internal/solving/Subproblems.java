package org.relopt.internal.solving;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.relopt.api.Candidate;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Optimizer;
import org.relopt.api.Ranking;
import org.relopt.error.BadInputException;
import org.relopt.internal.engine.Job;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.solve.SolveOptions;

/** Poses the ordinary goals of a weighted search. The model is opened afresh for each, so its pruning holds for it. */
final class Subproblems<G> {
    /**
     * What is known of the designs within some caps.
     *
     * @param floor none has a lower sum of the lead terms; infinite if there is none
     * @param least the terms of one that reaches the floor, if that is proved
     * @param gaveUp whether more time would not have brought a proof
     */
    record Finding(double floor, Optional<double[]> least, boolean gaveUp) {
        static final Finding NOTHING = new Finding(Double.NEGATIVE_INFINITY, Optional.empty(), true);

        boolean isProved() {
            return least.isPresent() || floor == Double.POSITIVE_INFINITY;
        }
    }

    private final Jobs jobs;
    private final LoadedInstance instance;
    private final Terms terms;
    private final List<Optimizer<?>> provers;
    private final SharedBudget budget;
    private final Incumbent<G> incumbent;
    private String method = "";

    Subproblems(
            Jobs jobs,
            LoadedInstance instance,
            Terms terms,
            List<Optimizer<?>> provers,
            SharedBudget budget,
            Incumbent<G> incumbent) {
        this.jobs = jobs;
        this.instance = instance;
        this.terms = terms;
        this.provers = provers;
        this.budget = budget;
        this.incumbent = incumbent;
    }

    /** The optimizer of the last run. */
    String method() {
        return method;
    }

    /**
     * Looks for the least sum of the lead terms within the caps, and offers what it finds to the incumbent.
     *
     * @param floors the least that each term can be
     * @param until the second, on the budget's clock, by which it ends
     */
    Finding least(List<Integer> lead, double[] floors, double[] caps, double until) {
        OpenInstance<?> open;
        try {
            open = OpenInstance.of(instance.withGoal(terms.goal(lead.get(0), caps)));
        } catch (BadInputException refusedCaps) {
            return Finding.NOTHING;
        }
        Function<Optimizer<?>, Fit> question = optimizer -> terms.fit(optimizer, open.problem(), lead, caps);
        double floor = Double.NEGATIVE_INFINITY;
        for (Optimizer<?> prover : Matchmaker.ranked(provers, question, true)) {
            Optional<SolveOptions> options = budget.next(until, 1);
            if (options.isEmpty() || incumbent.isSettled()) {
                break;
            }
            Finding finding = run(open, prover, options.get().withOptimizer(prover.id()), lead, floors, caps);
            if (finding.isProved()) {
                return finding;
            }
            floor = Math.max(floor, finding.floor());
        }
        return new Finding(floor, Optional.empty(), budget.seconds() < until);
    }

    private <H> Finding run(
            OpenInstance<H> open,
            Optimizer<?> prover,
            SolveOptions options,
            List<Integer> lead,
            double[] floors,
            double[] caps) {
        Job<H> job = lead.size() == 1
                ? jobs.solving(open, options, List.of())
                : jobs.tracing(
                        new Trade<>(open, new Ranking(open.problem().metrics(), terms.goal(lead.get(1), caps))),
                        (FrontOptimizer<?>) prover,
                        options,
                        List.of());
        JobOutcome<H> run = budget.run(job, options);
        method = run.method();
        incumbent.note(run);
        if (run.stuck()) {
            return Finding.NOTHING;
        }
        Optional<Candidate<H>> found = run.front().stream()
                .min(Comparator.comparingDouble(point -> sum(lead, point.values())))
                .or(run::best);
        Optional<double[]> values = found.map(design -> incumbent
                .offerRows(open.ask(() -> open.problem().rows(design.genome())), method)
                .values());
        Optional<double[]> within = values.filter(any -> found.orElseThrow().isFeasible());
        double reached = within.map(metrics -> sum(lead, metrics)).orElse(Double.POSITIVE_INFINITY);
        if (run.failure().isPresent() || Double.isNaN(reached)) {
            return Finding.NOTHING;
        }
        if (run.proved()) {
            return new Finding(reached, within.map(this::terms), false);
        }
        // A bound on a front says that it is complete up to there in the first term.
        double beyond =
                terms.at(lead.get(0), open.ranking(), run.bound()) + (lead.size() == 1 ? 0 : floors[lead.get(1)]);
        return Double.isNaN(beyond)
                ? Finding.NOTHING
                : new Finding(Math.min(Math.min(reached, beyond), Double.MAX_VALUE), Optional.empty(), false);
    }

    private double sum(List<Integer> lead, double[] values) {
        return lead.stream().mapToDouble(term -> terms.of(term, values)).sum();
    }

    private double[] terms(double[] values) {
        return IntStream.range(0, terms.size())
                .mapToDouble(term -> terms.of(term, values))
                .toArray();
    }
}
