package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.api.Series;

/** The contract of {@link Series}: its options agree with the evaluator, and no design is better than all their mixes. */
final class SeriesChecks<G> {
    private static final int SAMPLED_OPTIONS = 50;
    private static final int SAMPLES = 20;
    private static final int MOST_MIXES = 50_001;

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
        List<List<Option>> stages = list(SAMPLED_OPTIONS);
        RandomGenerator random = Specimen.random();
        for (int sample = 0; sample < SAMPLES && stages.stream().noneMatch(List::isEmpty); sample++) {
            compare(stages.stream()
                    .map(all -> all.get(random.nextInt(all.size())))
                    .toList());
        }
        if (prefersTheUsual()) {
            specimen.bestByEnumeration().filter(Candidate::isFeasible).ifPresent(this::requireAsGood);
        }
    }

    private void requireAsGood(Candidate<G> best) {
        List<List<Option>> stages = list(MOST_MIXES);
        if (stages.stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size) < MOST_MIXES) {
            Evaluator<G> evaluator =
                    specimen.problem.evaluator(specimen.open.ranking().wanted());
            require(
                    reaches(stages, 0, specimen.encoding.create(), evaluator, best.score()),
                    () -> "no mix of the stages' options is as good as " + specimen.describe(best.genome()));
        }
    }

    /** A listing may leave out dominated options, so it holds the optimum only of such goals. */
    private boolean prefersTheUsual() {
        Ranking ranking = specimen.open.ranking();
        return ranking.wanted().stream().allMatch(metric -> {
            Pull pull = ranking.pull(ranking.indexOf(metric.name()));
            boolean stated = metric.kind() == Metric.Kind.RESOURCE
                    || metric.complement().isPresent()
                    || lossWeights(metric).isPresent();
            return stated && !(metric.higherIsBetter() ? pull.down() : pull.up());
        });
    }

    private boolean reaches(List<List<Option>> stages, int stage, G genome, Evaluator<G> evaluator, double score) {
        if (stage == stages.size()) {
            return specimen.isAsGood(evaluator, genome, score);
        }
        return stages.get(stage).stream().anyMatch(option -> {
            series.write(stage, option.choice, genome);
            return reaches(stages, stage + 1, genome, evaluator, score);
        });
    }

    private List<List<Option>> list(int most) {
        List<List<Option>> stages = new ArrayList<>();
        for (int stage = 0; stage < series.stages(); stage++) {
            List<Option> options = new ArrayList<>();
            stages.add(options);
            series.list(stage, new Series.Menu() {
                @Override
                public boolean counts(int metric) {
                    return true;
                }

                @Override
                public boolean wants(double[] leastUses) {
                    return options.size() < most;
                }

                @Override
                public void add(int[] choice, double[] uses, double[] success, double[] failure) {
                    for (int level = 0; level < success.length; level++) {
                        double total = success[level] + failure[level];
                        require(Check.agree(total, 1), () -> "an option's success and failure sum to " + total);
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

    private void compare(List<Option> chosen) {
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
        double[] expected = specimen.values(genome);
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
