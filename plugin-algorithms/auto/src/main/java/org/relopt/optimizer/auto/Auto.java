package org.relopt.optimizer.auto;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.relopt.api.Allowance;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Search;
import org.relopt.api.encoding.MixedVector;

/**
 * A short heuristic warm-up, then the best exact method installed, with {@link Turns} for the heuristic if the proof is
 * slow to come, and the heuristic again if it does not.
 *
 * <p>The warm-up is counted in evaluations, so a design that is proved before the first turn is the same on any number
 * of threads, unless time is so short that it cuts the warm-up.
 */
public final class Auto implements Optimizer<Auto.Parameters> {
    /** Keeps a costly evaluator from spending the proof's time on the warm-up. */
    private static final double MOST_WARM_UP_SHARE = 0.2;

    private static final long WARM_UP = 6000;

    /** The exact methods for a series find good designs sooner than a heuristic does. */
    private static final long SERIES_WARM_UP = 500;

    /** How the time is divided. */
    public record Parameters(
            @Doc("Seconds to search when no time limit is given")
            @Range(min = 0, max = 1e9, excludeMin = true)
            @Default("10")
            double seconds,

            @Doc(
                    "Evaluations for the heuristic before the exact method starts (default: 6000, or 500 for a series of stages)")
            @Range(min = 0)
            Optional<Long> warmUp,

            @Doc(
                    "Share of the time and evaluations that exact methods may use; without a proof, the heuristic gets the rest")
            @Range(min = 0, max = 1)
            @Default("0.9")
            double proofShare) {}

    private record Offer(Optimizer<?> optimizer, Fit fit) {}

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String description() {
        return "The default: a quick heuristic, then the best exact method that fits.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        boolean provable = problem.series().isPresent()
                || problem.additive().isPresent()
                || problem.structure().isPresent()
                || problem.chain().isPresent()
                || problem.monotone().isPresent()
                || problem.branching().isPresent();
        return provable ? Fit.exact(0) : Fit.heuristic(0);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        long started = System.nanoTime();
        Duration total = search.timeLeft().orElse(Duration.ofNanos((long) (parameters.seconds() * 1e9)));
        List<Offer> offers = offers(search);
        Optional<Optimizer<?>> heuristic = offers.stream()
                .filter(offer -> !offer.fit.isExact())
                .<Optimizer<?>>map(Offer::optimizer)
                .findFirst();
        List<Offer> exact = offers.stream().filter(offer -> offer.fit.isExact()).toList();
        if (offers.isEmpty()) {
            throw new InputException("", "no other installed optimizer fits this problem; see `relopt list`");
        }

        if (heuristic.isPresent() && !exact.isEmpty()) {
            long usual = search.problem().series().isPresent()
                            || search.problem().additive().isPresent()
                    ? SERIES_WARM_UP
                    : WARM_UP;
            long evaluations = Math.min(parameters.warmUp().orElse(usual), search.evaluationsLeft() / 2);
            search.delegate(
                    heuristic.get(),
                    until(total, MOST_WARM_UP_SHARE, started)
                            .withEvaluations(evaluations)
                            .asBudget());
        }
        double proofShare = heuristic.isPresent() ? parameters.proofShare() : 1;
        long left = search.evaluationsLeft();
        long reserved = left == Long.MAX_VALUE ? 0 : (long) (left * (1 - proofShare));
        // Turns go by the clock, and a search on a budget of evaluations must be reproducible.
        DoubleConsumer turns = heuristic.isPresent() && left == Long.MAX_VALUE
                ? new Turns(
                        search, heuristic.get(), total, () -> (System.nanoTime() - started) / (double) total.toNanos())
                : bound -> {};
        // An exact method that returns early without a proof has given up, and the next one takes its turn.
        for (Offer offer : exact) {
            search.delegate(
                    offer.optimizer,
                    until(total, proofShare, started)
                            .withEvaluations(search.evaluationsLeft() - reserved)
                            .withInterlude(turns));
        }
        // On real variables the searches restart until nothing better comes, and more time would be wasted.
        boolean settles = !search.hasBudget()
                && search.problem().encoding() instanceof MixedVector mixed
                && mixed.enumerable().isEmpty();
        Allowance rest = until(total, 1, started);
        heuristic.ifPresent(optimizer -> search.delegate(optimizer, settles ? rest : rest.asBudget()));
    }

    /** The optimizers that fit, the highest priority first. */
    private static List<Offer> offers(Search<?> search) {
        List<Offer> offers = new ArrayList<>();
        for (Optimizer<?> optimizer : search.optimizers()) {
            offers.add(new Offer(
                    optimizer,
                    optimizer.accepts(search.problem(), search.ranking().goal())));
        }
        offers.sort(
                Comparator.comparingInt((Offer offer) -> offer.fit.priority()).reversed());
        return offers;
    }

    private static Allowance until(Duration total, double share, long started) {
        long left = (long) (total.toNanos() * share) - (System.nanoTime() - started);
        return Allowance.UNLIMITED.withTime(Duration.ofNanos(Math.max(0, left)));
    }
}
