package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Additive;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;

/** The contract of {@link Additive}: its terms add up to what the evaluator gives, and its options hold the optimum. */
final class AdditiveChecks<G> {
    private static final int MOST_ENUMERATED = 50_000;
    private static final int SAMPLES = 200;

    /** Of the terms' magnitudes, since they may cancel. */
    private static final double ROUNDING = 1e-11;

    private final Specimen<G> specimen;
    private final Additive<G> additive;
    private final Evaluator<G> evaluator;
    private final G genome;
    private double bestScore = Double.POSITIVE_INFINITY;

    private AdditiveChecks(Specimen<G> specimen, Additive<G> additive) {
        this.specimen = specimen;
        this.additive = additive;
        evaluator = specimen.fullEvaluator();
        genome = specimen.encoding.create();
    }

    static <G> void holds(Specimen<G> specimen) {
        specimen.problem.additive().ifPresent(additive -> new AdditiveChecks<>(specimen, additive).run());
    }

    private void run() {
        for (String name : additive.sums()) {
            require(
                    specimen.problem.metrics().contains(Metric.resource(name)),
                    () -> "the sum '" + name + "' is no metric");
        }
        int[] counts =
                IntStream.range(0, additive.stages()).map(additive::options).toArray();
        require(
                counts.length > 0 && Arrays.stream(counts).allMatch(count -> count > 0),
                () -> "there must be stages, each with options, not " + Arrays.toString(counts));
        double designs = Arrays.stream(counts).asDoubleStream().reduce(1, (product, count) -> product * count);
        if (designs > MOST_ENUMERATED) {
            RandomGenerator random = Specimen.random();
            for (int sample = 0; sample < SAMPLES; sample++) {
                compare(Arrays.stream(counts).map(random::nextInt).toArray());
            }
            return;
        }
        int[] options = new int[counts.length];
        for (int design = 0; design < designs; design++) {
            for (int stage = 0, rest = design; stage < counts.length; rest /= counts[stage++]) {
                options[stage] = rest % counts[stage];
            }
            compare(options);
        }
        specimen.bestByEnumeration()
                .filter(Candidate::isFeasible)
                .ifPresent(best -> require(
                        Check.atMost(bestScore, best.score()),
                        () -> "no mix of the stages' options is as good as " + specimen.describe(best.genome())));
    }

    private void compare(int[] options) {
        double[] sums = new double[specimen.problem.metrics().size()];
        double[] magnitudes = new double[sums.length];
        for (int stage = 0; stage < options.length; stage++) {
            double[] terms = new double[sums.length];
            additive.terms(stage, options[stage], terms);
            additive.write(stage, options[stage], genome);
            Arrays.setAll(sums, metric -> sums[metric] + terms[metric]);
            Arrays.setAll(magnitudes, metric -> magnitudes[metric] + Math.abs(terms[metric]));
        }
        require(
                specimen.encoding.isValid(genome),
                () -> "the options " + Arrays.toString(options) + " make the invalid genome " + Specimen.show(genome));
        double[] values = specimen.values(evaluator, genome);
        Ranking ranking = specimen.open.ranking();
        for (String name : additive.sums()) {
            int metric = ranking.indexOf(name);
            require(
                    Double.isFinite(sums[metric])
                            && Math.abs(sums[metric] - values[metric]) <= ROUNDING * magnitudes[metric],
                    () -> name + " is " + sums[metric] + " by the stages' terms but " + values[metric]
                            + " by full evaluation, for " + specimen.describe(genome));
        }
        bestScore = ranking.violation(values) == 0 ? Math.min(bestScore, ranking.score(values)) : bestScore;
    }
}
