package org.relopt.internal.check;

import static org.relopt.internal.check.Check.agree;
import static org.relopt.internal.check.Check.require;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Move;

/** The contract of {@link Evaluator}, and of the way between genomes and rows. */
final class EvaluatorChecks {
    private static final int MOVES = 400;

    private EvaluatorChecks() {}

    static <G> void roundTrip(Specimen<G> specimen) {
        Evaluator<G> evaluator = specimen.fullEvaluator();
        for (G genome : specimen.genomes()) {
            List<? extends Record> rows = specimen.problem.rows(genome);
            G back = specimen.fromRows.apply(rows);
            require(
                    specimen.problem.rows(back).equals(rows) && specimen.encoding.isValid(back),
                    () -> specimen.describe(genome) + " comes back as " + specimen.problem.rows(back));
            requireAgreement(
                    specimen,
                    genome,
                    specimen.values(evaluator, back),
                    specimen.values(evaluator, genome),
                    "from its rows");
        }
    }

    static <G> void deterministic(Specimen<G> specimen) {
        Evaluator<G> used = specimen.fullEvaluator();
        G previous = specimen.encoding.create();
        for (G genome : specimen.genomes()) {
            if (specimen.encoding.same(genome, previous)) {
                requireAgreement(
                        specimen,
                        genome,
                        specimen.values(previous),
                        specimen.values(genome),
                        "for a genome that is the same()");
            }
            previous = genome;
            G saved = specimen.encoding.copyOf(genome);
            double[] fresh = specimen.values(genome);
            require(
                    Arrays.stream(fresh).noneMatch(Double::isNaN),
                    () -> specimen.problem.metrics() + " are " + Arrays.toString(fresh) + ", with NaN or a value not"
                            + " written, for " + specimen.describe(genome));
            double[] again = specimen.values(used, genome);
            require(
                    Arrays.equals(fresh, again),
                    () -> specimen.describe(genome) + " gives " + Arrays.toString(fresh) + " and then "
                            + Arrays.toString(again));
            require(specimen.encoding.same(genome, saved), () -> "evaluation changed " + specimen.describe(saved));
        }
    }

    static <G> void eachMetricAlone(Specimen<G> specimen) {
        List<Metric> metrics = specimen.problem.metrics();
        Evaluator<G> full = specimen.fullEvaluator();
        for (Metric metric : metrics) {
            Evaluator<G> alone = specimen.problem.evaluator(Set.of(metric));
            int index = metrics.indexOf(metric);
            for (G genome : specimen.genomes()) {
                double[] expected = specimen.values(full, genome);
                double[] actual = expected.clone();
                actual[index] = specimen.values(alone, genome)[index];
                requireAgreement(specimen, genome, actual, expected, "when it alone is wanted");
            }
        }
    }

    static <G> void oneOff(Specimen<G> specimen) {
        Evaluator<G> full = specimen.fullEvaluator();
        Evaluator<G> oneOff = specimen.problem.oneOffEvaluator(Set.copyOf(specimen.problem.metrics()));
        for (G genome : specimen.genomes()) {
            requireAgreement(
                    specimen,
                    genome,
                    specimen.values(oneOff, genome),
                    specimen.values(full, genome),
                    "from oneOffEvaluator");
        }
    }

    static <G> void probabilities(Specimen<G> specimen) {
        Evaluator<G> evaluator = specimen.fullEvaluator();
        for (G genome : specimen.genomes()) {
            double[] values = specimen.values(evaluator, genome);
            for (Metric metric : specimen.problem.metrics()) {
                metric.complement().ifPresent(other -> {
                    double value = values[specimen.ranking.indexOf(metric.name())];
                    double rest = values[specimen.ranking.indexOf(other)];
                    require(
                            value >= 0 && agree(value + rest, 1),
                            () -> metric + " is " + value + " and " + other + " is " + rest + " for "
                                    + specimen.describe(genome));
                });
            }
        }
    }

    /** An evaluator may take another route when only the goal's metrics are wanted, so both sets are walked. */
    static <G> void incremental(Specimen<G> specimen) {
        for (Set<Metric> wanted : List.of(specimen.ranking.wanted(), Set.copyOf(specimen.problem.metrics()))) {
            RandomGenerator random = Specimen.random();
            Evaluator<G> walking = specimen.problem.evaluator(wanted);
            Evaluator<G> whole = specimen.problem.evaluator(wanted);
            Move<G> move = specimen.encoding.newMove();
            G genome = specimen.encoding.create();
            specimen.encoding.randomize(genome, random);
            double[] values = specimen.values(walking, genome);
            for (int step = 0; step < MOVES; step++) {
                if (move.applyRandom(genome, random)) {
                    walking.evaluateMove(genome, move, values);
                    double[] expected = specimen.values(whole, genome);
                    double[] actual = expected.clone();
                    wanted.stream()
                            .mapToInt(specimen.problem.metrics()::indexOf)
                            .forEach(at -> actual[at] = values[at]);
                    requireAgreement(specimen, genome, actual, expected, "after a move");
                    if (random.nextBoolean()) {
                        walking.keepMove();
                    } else {
                        move.undo(genome);
                    }
                }
            }
        }
    }

    static <G> void requireAgreement(Specimen<G> specimen, G genome, double[] actual, double[] expected, String when) {
        for (int index = 0; index < actual.length; index++) {
            int metric = index;
            require(
                    specimen.agree(metric, actual[metric], expected[metric]),
                    () -> specimen.problem.metrics().get(metric) + " is " + actual[metric] + " " + when + " but "
                            + expected[metric] + " by full evaluation, for " + specimen.describe(genome));
        }
    }
}
