package org.relopt.internal.simulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.relopt.api.Metric;
import org.relopt.api.Simulator;
import org.relopt.api.Simulator.Observed;
import org.relopt.error.BadInputException;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.solving.OpenInstance;

/** Draws the samples, and sets the evaluator's values beside their means. */
public final class MonteCarlo {
    private MonteCarlo() {}

    public static <G> Simulation run(OpenInstance<G> open, G genome, Sampling sampling, List<String> warnings) {
        Simulator<G> simulator = open.ask(open.problem()::simulator)
                .orElseThrow(() -> new BadInputException("the model '"
                        + open.model().id() + "' cannot be simulated; `relopt evaluate` gives a design's metrics"));
        List<Observed> observed = open.ask(simulator::observed);
        List<Metric> metrics = observed.stream().map(each -> metric(open, each)).toList();
        long start = System.nanoTime();
        ExactValues exact = new ExactValues();
        CompletableFuture<?> evaluation = Background.start(open, () -> exact.evaluate(open, genome, metrics));
        Tally tally = new Sampler<>(open, simulator, observed, sampling).run(genome, start);
        double seconds = (System.nanoTime() - start) / 1e9;
        Background.await(evaluation, () -> sampling.isOver(start));

        List<Estimate> estimates = new ArrayList<>();
        for (int index = 0; index < observed.size(); index++) {
            Estimate estimate = estimate(observed.get(index), index, tally, sampling.confidence(), exact);
            estimates.add(estimate);
            metrics.get(index)
                    .complement()
                    .filter(name ->
                            metrics.stream().noneMatch(each -> each.name().equals(name)))
                    .ifPresent(name -> estimates.add(complement(name, estimate, tally.samples, exact)));
        }
        estimates.sort(Comparator.comparingInt(estimate -> open.ranking().indexOf(estimate.metric())));
        boolean allExact = estimates.stream().allMatch(each -> each.exact().isPresent());
        return new Simulation(
                open.subject(),
                sampling,
                open.ask(() -> open.problem().rows(genome)),
                tally.samples,
                estimates,
                allExact ? Optional.empty() : Optional.of(exact.obstacle()),
                seconds,
                sampling.cancelled().getAsBoolean(),
                warnings);
    }

    private static Metric metric(OpenInstance<?> open, Observed observed) {
        return open.problem().metrics().stream()
                .filter(metric -> metric.name().equals(observed.metric()))
                .filter(metric -> observed.most() >= 0 && Double.isFinite(observed.most()))
                .findFirst()
                .orElseThrow(() -> Blame.fault(
                        open.model(), "simulates " + observed + ", which is not a metric with a finite range", null));
    }

    private static Estimate estimate(Observed observed, int index, Tally tally, double confidence, ExactValues exact) {
        double sum = tally.sums[index];
        Interval interval = observed.allOrNothing()
                ? Interval.ofEvents((long) sum, tally.samples, confidence)
                : Interval.ofMean(sum, tally.squares[index], tally.samples, confidence);
        return new Estimate(
                observed.metric(),
                sum / tally.samples * observed.most(),
                interval.times(observed.most()),
                observed.allOrNothing() ? OptionalLong.of((long) sum) : OptionalLong.empty(),
                exact.of(observed.metric()));
    }

    private static Estimate complement(String name, Estimate of, long samples, ExactValues exact) {
        OptionalLong events = of.events().stream().map(count -> samples - count).findFirst();
        return new Estimate(name, 1 - of.mean(), of.interval().complement(), events, exact.of(name));
    }
}
