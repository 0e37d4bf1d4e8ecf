package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relopt.api.Additive;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;

/** The contract of {@link Additive}: its terms add up to what the evaluator gives, and its options hold the optimum. */
final class AdditiveChecks<G> {
    /** Of the terms' magnitudes, since they may cancel. */
    private static final double ROUNDING = 1e-11;

    private final Specimen<G> specimen;
    private final Additive<G> additive;
    private final Evaluator<G> evaluator;
    private final G genome;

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
        List<List<Integer>> numbers = Arrays.stream(counts)
                .mapToObj(count -> IntStream.range(0, count).boxed().toList())
                .toList();
        Mixes.sample(
                specimen,
                numbers,
                Specimen.MOST_ENUMERATED,
                mix -> compare(mix.stream().mapToInt(option -> option).toArray()));
        List<List<Consumer<G>>> writers = IntStream.range(0, counts.length)
                .mapToObj(stage -> numbers.get(stage).stream()
                        .<Consumer<G>>map(option -> target -> additive.write(stage, option, target))
                        .toList())
                .toList();
        StandIns.exist(specimen, "stage", writers, Integer.MAX_VALUE);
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
        Ranking ranking = specimen.ranking;
        for (String name : additive.sums()) {
            int metric = ranking.indexOf(name);
            require(
                    (specimen.inRun && !specimen.isWanted(metric))
                            || (Double.isFinite(sums[metric])
                                    && Math.abs(sums[metric] - values[metric])
                                            <= ROUNDING * magnitudes[metric]
                                                    + specimen.margin(metric, magnitudes[metric])),
                    () -> name + " is " + sums[metric] + " by the stages' terms but " + values[metric]
                            + " by full evaluation, for " + specimen.describe(genome));
        }
    }
}
