package org.relopt.internal.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.relopt.api.Limit;
import org.relopt.internal.results.Documents.Inline;
import org.relopt.internal.simulate.Interval;
import org.relopt.internal.simulate.Sampling;

/**
 * How the chosen design fares when all the inputs are drawn at random. It is its own stored form.
 *
 * @param samples the draws that count
 * @param refused the draws that the model would not take, which do not count
 * @param capped the draws in which a probability was held at 1
 * @param limits the chance that each holds, by its metric
 * @param feasible the chance that all hold at once, if there are any
 * @param metrics the spread of each of the goal's metrics
 */
public record Uncertainty(
        int samples,
        int refused,
        int capped,
        long seed,
        double confidence,
        Map<String, Chance> limits,
        Optional<Chance> feasible,
        Map<String, Spread> metrics) {

    /** A share of the draws, with its Clopper-Pearson interval. */
    public record Chance(double chance, @Inline Interval interval) {}

    /** Percentiles. */
    public record Spread(double p5, double median, double p95) {}

    /** One draw: the values of the named metrics, or none if it was refused. */
    record Draw(List<Double> values, boolean capped) {}

    static Uncertainty of(List<Draw> draws, List<String> names, List<Limit> limits, long seed) {
        List<Draw> taken = draws.stream().filter(draw -> !draw.values.isEmpty()).toList();
        Map<String, Chance> chances = new LinkedHashMap<>();
        Map<String, Spread> spreads = new LinkedHashMap<>();
        List<Predicate<Draw>> tests = new ArrayList<>();
        if (!taken.isEmpty()) {
            for (Limit limit : limits) {
                Predicate<Draw> holds = draw -> limit.isMetBy(draw.values.get(names.indexOf(limit.metric())));
                tests.add(holds);
                chances.put(limit.metric(), chance(taken, holds));
            }
            names.forEach(name -> spreads.put(name, spread(taken, names.indexOf(name))));
        }
        return new Uncertainty(
                taken.size(),
                draws.size() - taken.size(),
                (int) taken.stream().filter(Draw::capped).count(),
                seed,
                Sampling.USUAL_CONFIDENCE,
                chances,
                tests.stream().reduce(Predicate::and).map(all -> chance(taken, all)),
                spreads);
    }

    private static Chance chance(List<Draw> draws, Predicate<Draw> holds) {
        long held = draws.stream().filter(holds).count();
        return new Chance(
                (double) held / draws.size(), Interval.ofEvents(held, draws.size(), Sampling.USUAL_CONFIDENCE));
    }

    private static Spread spread(List<Draw> draws, int metric) {
        double[] sorted = draws.stream()
                .mapToDouble(draw -> draw.values.get(metric))
                .sorted()
                .toArray();
        // The nearest rank, since interpolation between infinite values gives no number.
        IntToDoubleFunction at = percent -> sorted[(sorted.length * percent + 99) / 100 - 1];
        return new Spread(at.applyAsDouble(5), at.applyAsDouble(50), at.applyAsDouble(95));
    }
}
