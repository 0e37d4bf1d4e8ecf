package org.relopt.kit.internal.structure.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
    @Test
    void lessItsRebatesItIsNowhereAboveAFunction() {
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int dimensions = random.nextInt(5);
            double[][] spans = new double[random.nextInt(1, 60)][];
            Arrays.setAll(spans, function -> random.doubles(dimensions).toArray());
            double[] rows = random.doubles((long) spans.length * (dimensions + 1), -3, 3)
                    .toArray();
            Envelope envelope = new Envelope(rows, spans, random.nextInt(1, 12), () -> {});
            for (int sample = 0; sample < 200; sample++) {
                int function = random.nextInt(spans.length);
                double[] point = Arrays.stream(spans[function])
                        .map(span -> span * Math.max(0, Math.min(1, random.nextDouble(-1, 2))))
                        .toArray();
                double least = IntStream.range(0, envelope.count)
                        .mapToDouble(index -> value(rows, envelope.picked[index], point) - envelope.rebates[index])
                        .min()
                        .orElseThrow();
                assertThat(least).as("seed %d", seed).isLessThanOrEqualTo(value(rows, function, point) + 1e-12);
            }
        }
    }

    @Test
    void aFunctionThatOnlyAMixtureBeatsIsDroppedForNothing() {
        // t, 1 − t and 0.6 on [0, 1].
        Envelope envelope =
                new Envelope(new double[] {1, 0, -1, 1, 0, 0.6}, new double[][] {{1}, {1}, {1}}, 3, () -> {});
        assertThat(Arrays.copyOf(envelope.picked, envelope.count)).containsExactlyInAnyOrder(0, 1);
        assertThat(envelope.rebates).containsOnly(0);
    }

    private static double value(double[] rows, int function, double[] point) {
        int from = function * (point.length + 1);
        return rows[from + point.length]
                + IntStream.range(0, point.length)
                        .mapToDouble(at -> point[at] * rows[from + at])
                        .sum();
    }
}
