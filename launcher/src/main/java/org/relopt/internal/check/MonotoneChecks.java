package org.relopt.internal.check;

import static org.relopt.internal.check.Check.require;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Evaluator;
import org.relopt.api.Monotone;
import org.relopt.api.TooLargeException;
import org.relopt.api.encoding.IntegerVector;

/** The contract of {@link Monotone}: no step of one gene goes against a stated trend, at valid designs or at corners. */
final class MonotoneChecks {
    /** Up to so many evaluations, every step between vectors is tried. */
    private static final int MOST_STEPS = 50_000;

    private static final int SAMPLED_STEPS = 1000;

    private final Specimen<int[]> specimen;
    private final IntegerVector encoding;
    private final Monotone monotone;
    private final Evaluator<int[]> evaluator;

    private MonotoneChecks(Specimen<int[]> specimen, IntegerVector encoding, Monotone monotone) {
        this.specimen = specimen;
        this.encoding = encoding;
        this.monotone = monotone;
        evaluator = specimen.fullEvaluator();
    }

    @SuppressWarnings("unchecked") // The genome of an IntegerVector is int[].
    static void holds(Specimen<?> specimen) {
        specimen.problem.monotone().ifPresent(monotone -> {
            require(specimen.encoding instanceof IntegerVector, () -> "trends need an IntegerVector as the encoding");
            new MonotoneChecks((Specimen<int[]>) specimen, (IntegerVector) specimen.encoding, monotone).run();
        });
    }

    private void run() {
        int length = encoding.length();
        double vectors = IntStream.range(0, length)
                .mapToDouble(position -> 1.0 + encoding.max(position) - encoding.min(position))
                .reduce(1, (product, count) -> product * count);
        if (vectors * length <= MOST_STEPS && !specimen.inRun) {
            tryAll(IntStream.range(0, length).map(encoding::min).toArray(), 0);
            return;
        }
        specimen.witnesses().stream().limit(2).forEach(witness -> sweep(witness.genome()));
        RandomGenerator random = Specimen.random();
        List<int[]> designs = specimen.genomes();
        for (int sample = 0; sample < SAMPLED_STEPS; sample++) {
            // The greater of two designs at each position is a corner, and need not be valid.
            int[] vector = designs.get(random.nextInt(designs.size())).clone();
            int[] other = sample % 2 == 0 ? vector : designs.get(random.nextInt(designs.size()));
            Arrays.setAll(vector, position -> Math.max(vector[position], other[position]));
            step(vector, random.nextInt(length));
        }
    }

    /** Takes each gene of a good design through its range, since that is where a false trend costs the optimum. */
    private void sweep(int[] design) {
        for (int position = 0; position < design.length; position++) {
            int[] vector = design.clone();
            OptionalInt value = OptionalInt.of(encoding.min(position));
            for (int steps = 0; value.isPresent() && steps < SAMPLED_STEPS * 2 / design.length; steps++) {
                vector[position] = value.getAsInt();
                step(vector, position);
                value = next(position, value.getAsInt());
            }
            step(design, position);
        }
    }

    private void tryAll(int[] vector, int position) {
        if (position == vector.length) {
            IntStream.range(0, position).forEach(gene -> step(vector, gene));
            return;
        }
        OptionalInt value = OptionalInt.of(encoding.min(position));
        for (; value.isPresent(); value = next(position, value.getAsInt())) {
            vector[position] = value.getAsInt();
            tryAll(vector, position + 1);
        }
    }

    /** A choice skips the values that it does not allow. */
    private OptionalInt next(int position, int value) {
        if (value == encoding.max(position)) {
            return OptionalInt.empty();
        }
        int[] low = IntStream.range(0, encoding.length()).map(encoding::min).toArray();
        int[] high = IntStream.range(0, encoding.length()).map(encoding::max).toArray();
        low[position] = value + 1;
        encoding.narrow(position, low, high);
        return OptionalInt.of(low[position]);
    }

    private void step(int[] vector, int position) {
        OptionalInt next = next(position, vector[position]);
        if (next.isEmpty()) {
            return;
        }
        int[] raised = vector.clone();
        raised[position] = next.getAsInt();
        try {
            compare(vector, raised, position);
        } catch (TooLargeException tooLarge) {
            // Such a corner bounds nothing, so its trends do not matter.
        }
    }

    private void compare(int[] vector, int[] raised, int position) {
        double[] before = specimen.values(evaluator, vector);
        double[] after = specimen.values(evaluator, raised);
        for (int index = 0; index < before.length; index++) {
            int metric = index;
            Monotone.Trend trend = monotone.trend(metric, position);
            require(
                    switch (trend) {
                        case RISES -> specimen.atMost(metric, before[metric], after[metric]);
                        case FALLS -> specimen.atMost(metric, after[metric], before[metric]);
                        case UNKNOWN -> true;
                    },
                    () -> "the trend of " + specimen.problem.metrics().get(metric) + " at position " + position + " is "
                            + trend + ", but it goes from " + before[metric] + " at " + Arrays.toString(vector) + " to "
                            + after[metric] + " at " + Arrays.toString(raised) + " in " + specimen);
        }
    }
}
