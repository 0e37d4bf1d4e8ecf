package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Series;

/** The contract of {@link Series}: its options agree with the evaluator, and no design is better than all their mixes. */
final class SeriesChecks<G> {
    private static final int MOST_OPTIONS = 3_000;

    private final Specimen<G> specimen;
    private final Series<G> series;

    private record Option(int[] choice, double[] uses, double[] success, double[] failure) {}

    private SeriesChecks(Specimen<G> specimen, Series<G> series) {
        this.specimen = specimen;
        this.series = series;
    }

    static <G> void holds(Specimen<G> specimen) {
        Optional<Series<G>> series = specimen.problem.series();
        Stream.concat(series.stream(), series.flatMap(Series::finer).stream())
                .forEach(each -> new SeriesChecks<>(specimen, each).run());
    }

    private void run() {
        Evaluator<G> evaluator = specimen.fullEvaluator();
        Mixes.sample(
                specimen,
                list(Mixes.mostSampled(specimen), metric -> true),
                Mixes.mostSampled(specimen),
                mix -> compare(evaluator, mix));
        if (!prefersTheUsual()) {
            return;
        }
        List<List<Consumer<G>>> writers = new ArrayList<>();
        for (List<Option> options : list(MOST_OPTIONS, specimen::isWanted)) {
            int stage = writers.size();
            writers.add(options.stream()
                    .<Consumer<G>>map(option -> genome -> series.write(stage, option.choice, genome))
                    .toList());
        }
        StandIns.exist(specimen, "stage", writers, MOST_OPTIONS);
    }

    /** A listing may leave out dominated options, so it holds the optimum only of such goals. */
    private boolean prefersTheUsual() {
        return specimen.wanted().stream().allMatch(metric -> {
            boolean stated = metric.kind() == Metric.Kind.RESOURCE
                    || metric.complement().isPresent()
                    || lossWeights(metric).isPresent();
            return stated && !specimen.pulls(specimen.ranking.indexOf(metric.name()), metric.higherIsBetter());
        });
    }

    private List<List<Option>> list(int most, IntPredicate counted) {
        List<List<Option>> stages = new ArrayList<>();
        for (int stage = 0; stage < series.stages(); stage++) {
            List<Option> options = new ArrayList<>();
            stages.add(options);
            series.list(stage, new Series.Menu() {
                @Override
                public boolean counts(int metric) {
                    return counted.test(metric);
                }

                @Override
                public boolean wants(double[] leastUses) {
                    specimen.requireTime();
                    return options.size() < most;
                }

                @Override
                public void add(int[] choice, double[] uses, double[] success, double[] failure) {
                    for (int level = 0; level < success.length; level++) {
                        double total = success[level] + failure[level];
                        require(
                                specimen.inRun || Check.agree(total, 1),
                                () -> "an option's success and failure sum to " + total);
                    }
                    options.add(new Option(choice.clone(), uses.clone(), success.clone(), failure.clone()));
                }
            });
        }
        return stages;
    }

    private Optional<double[]> lossWeights(Metric metric) {
        return Optional.ofNullable(series.failureMultiples().get(metric.name()))
                .map(factor -> Arrays.stream(series.levelWeights())
                        .map(weight -> factor * weight)
                        .toArray())
                .or(() -> Optional.ofNullable(series.lossWeights().get(metric.name())));
    }

    private void compare(Evaluator<G> evaluator, List<Option> chosen) {
        G genome = specimen.encoding.create();
        double[] weights = series.levelWeights();
        double[] success = new double[weights.length];
        double[] failure = new double[weights.length];
        Arrays.fill(success, 1);
        for (int stage = 0; stage < chosen.size(); stage++) {
            Option option = chosen.get(stage);
            series.write(stage, option.choice, genome);
            Arrays.setAll(failure, level -> failure[level] + success[level] * option.failure[level]);
            Arrays.setAll(success, level -> success[level] * option.success[level]);
        }
        double[] expected = specimen.values(evaluator, genome);
        double[] actual = new double[expected.length];
        Arrays.setAll(actual, at -> {
            Metric metric = specimen.problem.metrics().get(at);
            return switch (metric.kind()) {
                case SUCCESS -> weigh(weights, success);
                case RESOURCE ->
                    chosen.stream().mapToDouble(option -> option.uses[at]).sum();
                default -> lossWeights(metric).map(own -> weigh(own, failure)).orElse(expected[at]);
            };
        });
        EvaluatorChecks.requireAgreement(specimen, genome, actual, expected, "by the stages' options");
    }

    private static double weigh(double[] weights, double[] probabilities) {
        require(
                weights.length == probabilities.length,
                () -> weights.length + " weights for " + probabilities.length + " levels");
        return IntStream.range(0, weights.length)
                .mapToDouble(level -> weights[level] * probabilities[level])
                .sum();
    }
}
