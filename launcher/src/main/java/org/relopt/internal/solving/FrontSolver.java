package org.relopt.internal.solving;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.relopt.api.Candidate;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Limit;
import org.relopt.api.Optimizer;
import org.relopt.error.BadInputException;
import org.relopt.internal.engine.Engine;
import org.relopt.internal.engine.JobOutcome;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.TradeOff;
import org.relopt.internal.results.WarningLog;
import org.relopt.solve.Design;
import org.relopt.solve.SolveOptions;

/** Finds the trade-off between two metrics: exactly as far as time allows, and the rest by a heuristic. */
public final class FrontSolver {
    private static final double DEFAULT_SECONDS = 10;
    private static final double EXACT_SHARE = 0.8;

    private final Matchmaker matchmaker;
    private final Jobs jobs;

    @Inject
    FrontSolver(Matchmaker matchmaker, Jobs jobs) {
        this.matchmaker = matchmaker;
        this.jobs = jobs;
    }

    /** The goal's limits hold for every point; its objective is set aside. */
    public TradeOff solve(
            OpenInstance<?> open, String first, String second, SolveOptions options, WarningLog warnings) {
        return solve(open.subject(), Trade.of(open, first, second), options, warnings);
    }

    private <G> TradeOff solve(Subject asked, Trade<G> trade, SolveOptions options, WarningLog warnings) {
        boolean automatic = options.optimizer().equals(SolveOptions.DEFAULT_OPTIMIZER);
        List<Optimizer<?>> methods = automatic
                ? choose(trade, options)
                : List.of(matchmaker.require(options.optimizer(), trade.open(), trade::fit));
        List<G> starts = jobs.starts(trade.open(), options, warnings);
        double seconds = options.timeLimit().map(SharedBudget::seconds).orElse(automatic ? DEFAULT_SECONDS : 1e9);
        boolean timed = automatic || options.timeLimit().isPresent();
        SharedBudget budget = new SharedBudget(options, jobs, warnings);
        List<Tracing<G>> tracings = new ArrayList<>();
        List<String> used = new ArrayList<>();
        for (Optimizer<?> method : methods) {
            double share = method.equals(methods.get(methods.size() - 1)) ? 1 : EXACT_SHARE;
            Optional<Tracing<G>> tracing = method instanceof FrontOptimizer<?> direct
                            && trade.directFit(direct).fits()
                    ? budget.next(seconds * share, share)
                            .map(next -> direct(trade, direct, timed ? spending(next) : next, starts, budget))
                    : new PointwiseTracer<>(jobs, trade, budget, seconds * share).trace(method.id());
            if (tracing.isPresent()) {
                tracings.add(tracing.get());
                used.add(method.id());
                seconds -= tracing.get().points().size()
                        * Engine.nanosToDeliverAPoint(trade.open().problem())
                        / 1e9;
                if (tracing.get().isComplete() || tracing.get().last().failure().isPresent()) {
                    break;
                }
            }
        }
        return assemble(asked, trade, tracings, used, budget, warnings);
    }

    /** A front has no natural end for a heuristic: more time finds more points. */
    private static SolveOptions spending(SolveOptions options) {
        return options.withTimeBudget(options.timeLimit().orElseThrow());
    }

    /** The best exact method and the best heuristic, as far as there are any. */
    private List<Optimizer<?>> choose(Trade<?> trade, SolveOptions options) {
        if (!options.parameters().isEmpty()) {
            throw new BadInputException("a front's method is chosen automatically, so "
                    + options.parameters().keySet() + " cannot be set; name an optimizer to set its parameters");
        }
        List<Optimizer<?>> methods = new ArrayList<>();
        best(trade, Fit::isExact).ifPresent(methods::add);
        best(trade, fit -> !fit.isExact()).ifPresent(methods::add);
        if (methods.isEmpty()) {
            throw new BadInputException("no installed optimizer can trace this front; see `relopt list`");
        }
        return methods;
    }

    private Optional<Optimizer<?>> best(Trade<?> trade, Predicate<Fit> kind) {
        return matchmaker.fitting(trade::fit).stream()
                .filter(optimizer -> !optimizer.id().equals(SolveOptions.DEFAULT_OPTIMIZER))
                .filter(optimizer -> kind.test(trade.fit(optimizer)))
                .max(Comparator.comparingInt(optimizer -> trade.fit(optimizer).priority()));
    }

    private <G> Tracing<G> direct(
            Trade<G> trade, FrontOptimizer<?> optimizer, SolveOptions options, List<G> starts, SharedBudget budget) {
        JobOutcome<G> run = budget.run(jobs.tracing(trade, optimizer, options, starts), options);
        return new Tracing<>(run.front(), run.proved() ? Double.POSITIVE_INFINITY : run.bound(), run);
    }

    private <G> TradeOff assemble(
            Subject asked,
            Trade<G> trade,
            List<Tracing<G>> tracings,
            List<String> methods,
            SharedBudget budget,
            WarningLog warnings) {
        OpenInstance<G> open = trade.open();
        List<Candidate<G>> found =
                tracings.stream().flatMap(tracing -> tracing.points().stream()).toList();
        if (tracings.stream().allMatch(tracing -> tracing.last().failure().isEmpty())) {
            IdleUnits<G> idle =
                    new IdleUnits<>(open, List.of(trade.first(), trade.second()), Optional.empty(), budget::isSpent);
            found = found.stream().map(idle::without).toList();
        }
        FinalDesigns last = tracings.isEmpty()
                ? new FinalDesigns(List.of(), Optional.empty())
                : FinalDesigns.of(
                        open,
                        tracings.get(tracings.size() - 1).last(),
                        found,
                        trade.wanted(),
                        budget.ledger(),
                        warnings);
        List<Point> points = undominated(last.designs(), trade);
        double provedBelow = last.fault().isPresent()
                ? Double.NEGATIVE_INFINITY
                : tracings.stream().mapToDouble(Tracing::provedBelow).max().orElse(Double.NEGATIVE_INFINITY);
        boolean complete = provedBelow == Double.POSITIVE_INFINITY;
        return new TradeOff(
                asked,
                budget.effort(!complete && budget.isCancelled(), last.fault()),
                Solver.status(!points.isEmpty(), complete),
                List.of(trade.first().goal().objective(), trade.second().goal().objective()),
                points.stream().map(Point::design).toList(),
                (int) points.stream()
                        .filter(point -> complete || point.first < provedBelow)
                        .count(),
                methods,
                List.of());
    }

    private record Point(Design design, double first, double second) {}

    /** Scores that differ only by rounding, such as 0.1 + 0.2 and 0.3, count as equal. The margin is relative. */
    private static List<Point> undominated(List<Design> designs, Trade<?> trade) {
        List<Point> sorted = new ArrayList<>();
        for (Design design : designs) {
            double[] values = trade.open().values(design);
            if (design.feasible()) {
                sorted.add(new Point(
                        design, trade.first().score(values), trade.second().score(values)));
            }
        }
        sorted.sort(Comparator.comparingDouble(Point::first).thenComparingDouble(Point::second));
        List<Point> kept = new ArrayList<>();
        for (Point point : sorted) {
            if (kept.isEmpty() || isBelow(point.second, kept.get(kept.size() - 1).second)) {
                while (!kept.isEmpty() && !isBelow(kept.get(kept.size() - 1).first, point.first)) {
                    kept.remove(kept.size() - 1);
                }
                kept.add(point);
            }
        }
        return kept;
    }

    private static boolean isBelow(double score, double other) {
        return (Double.isInfinite(score) ? score : score + Math.abs(score) * Limit.TOLERANCE) < other;
    }
}
