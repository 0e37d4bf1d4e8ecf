package org.relopt.internal.solving;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.relopt.api.Fit;
import org.relopt.api.Optimizer;
import org.relopt.api.TooLargeException;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.solve.SolveOptions;

/**
 * Searches for a weighted sum. Heuristics and enumeration take the sum as a metric like any other. Methods that rest on
 * a model's bounds cannot, so they prove it through a {@link WeightedSweep}.
 */
final class WeightedSolver {
    private static final double DEFAULT_SECONDS = 10;
    private static final double NO_LIMIT = 1e9;
    private static final long WARM_UP = 3000;
    private static final double WARM_UP_SHARE = 0.15;
    private static final double PROOF_SHARE = 0.7;
    private static final double FRONT_SHARE = 0.4;

    /** The single goals that come before a front. Each further limit or term makes a front far longer, but not them. */
    private static final int GOALS_BEFORE_A_PLAIN_FRONT = 2;

    private static final int GOALS_BEFORE_A_FRONT = 60;

    /** So few designs are listed sooner than a sweep starts. */
    private static final double FEW_DESIGNS = 20_000;

    private final Jobs jobs;
    private final Matchmaker matchmaker;

    @Inject
    WeightedSolver(Jobs jobs, Matchmaker matchmaker) {
        this.jobs = jobs;
        this.matchmaker = matchmaker;
    }

    /** The search to run, or nothing if one ordinary job does it. Refuses an optimizer that fits in neither way. */
    <G> Optional<Function<SharedBudget, JobOutcome<G>>> plan(
            OpenInstance<G> open, SolveOptions options, List<G> starts) {
        if (!(open.problem() instanceof WeightedProblem<G, ?> problem)) {
            return Optional.empty();
        }
        Function<Optimizer<?>, Fit> direct = optimizer -> optimizer.accepts(problem, open.goal());
        Optimizer<?> named = matchmaker.require(options.optimizer(), open, Matchmaker.question(open));
        boolean automatic = options.optimizer().equals(SolveOptions.DEFAULT_OPTIMIZER);
        List<Optimizer<?>> methods = automatic ? matchmaker.methods() : List.of(named);
        List<Optimizer<?>> provers = methods.stream()
                .filter(method -> !Matchmaker.ask(method, direct).isExact())
                .toList();
        Terms terms = new Terms(problem, open.goal());
        Optional<List<Integer>> single = bestLead(terms, 1, provers);
        Optional<List<Integer>> pair = bestLead(terms, 2, provers);
        boolean listable =
                automatic && !Matchmaker.ranked(methods, direct, true).isEmpty();
        if (single.isEmpty() || (listable && hasFewDesigns(open))) {
            return Optional.empty();
        }
        if (automatic && !options.parameters().isEmpty()) {
            throw new BadInputException("the methods for a weighted sum are chosen automatically, so "
                    + options.parameters().keySet() + " cannot be set; name an optimizer to set its parameters");
        }
        double seconds = options.timeLimit().map(SharedBudget::seconds).orElse(automatic ? DEFAULT_SECONDS : NO_LIMIT);
        return Optional.of(budget -> {
            Incumbent<G> incumbent = new Incumbent<>(open, budget, options.optimizer());
            try {
                starts.forEach(start -> incumbent.offer(start, options.optimizer()));
                if (automatic) {
                    warmUp(open, budget, seconds * WARM_UP_SHARE, incumbent);
                }
                // Enumeration is sure to end, so it keeps most of the time that a sweep might only use up.
                double until = seconds * (automatic ? PROOF_SHARE : 1) * (listable ? 0.5 : 1);
                Subproblems<G> subproblems =
                        new Subproblems<>(jobs, open.instance(), terms, provers, budget, incumbent);
                WeightedSweep sweep = new WeightedSweep(terms, subproblems, incumbent, budget);
                sweep.findFloors(until);
                if (pair.isPresent()) {
                    // A front settles two terms in one run. Single goals narrow it first, and go on if it is too long.
                    sweep.run(
                            single.get(),
                            until,
                            terms.isPlainPair() ? GOALS_BEFORE_A_PLAIN_FRONT : GOALS_BEFORE_A_FRONT);
                    sweep.run(
                            pair.get(), budget.seconds() + (until - budget.seconds()) * FRONT_SHARE, Integer.MAX_VALUE);
                }
                sweep.run(single.get(), until, Integer.MAX_VALUE);
                if (automatic) {
                    budget.next(seconds, 1).ifPresent(rest -> search(open, rest, budget, incumbent));
                }
            } catch (PluginException | TooLargeException failure) {
                incumbent.fail(failure);
            }
            return incumbent.outcome();
        });
    }

    /** The lead of so many terms for which the prover of the highest priority is exact. */
    private static Optional<List<Integer>> bestLead(Terms terms, int count, List<Optimizer<?>> provers) {
        Optional<List<Integer>> best = Optional.empty();
        int highest = Integer.MIN_VALUE;
        for (List<Integer> lead : terms.leads(count)) {
            for (Optimizer<?> prover : provers) {
                Fit fit = Matchmaker.ask(prover, optimizer -> terms.fit(optimizer, lead));
                if (fit.isExact() && (best.isEmpty() || fit.priority() > highest)) {
                    best = Optional.of(lead);
                    highest = fit.priority();
                }
            }
        }
        return best;
    }

    private static boolean hasFewDesigns(OpenInstance<?> open) {
        return open.ask(() -> open.problem().encoding().enumerable().filter(all -> all.count() <= FEW_DESIGNS))
                .isPresent();
    }

    /** A good design makes for tight caps. It is counted in evaluations, so that a proof does not depend on the clock. */
    private <G> void warmUp(OpenInstance<G> open, SharedBudget budget, double until, Incumbent<G> incumbent) {
        Matchmaker.ranked(matchmaker.methods(), optimizer -> optimizer.accepts(open.problem(), open.goal()), false)
                .stream()
                .findFirst()
                .flatMap(heuristic -> budget.next(until, 0.5).map(options -> options.withOptimizer(heuristic.id())))
                .map(options -> options.withMaxEvaluations(
                        Math.min(WARM_UP, options.maxEvaluations().orElse(WARM_UP))))
                .ifPresent(options -> search(open, options, budget, incumbent));
    }

    private <G> void search(OpenInstance<G> open, SolveOptions options, SharedBudget budget, Incumbent<G> incumbent) {
        if (!incumbent.isSettled()) {
            double now = budget.seconds();
            incumbent.absorb(budget.run(jobs.solving(open, options, incumbent.starts()), options), now);
        }
    }
}
