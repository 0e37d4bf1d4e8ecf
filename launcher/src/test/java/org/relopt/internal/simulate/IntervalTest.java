package org.relopt.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {
    private static final int SAMPLES = 60;

    @ParameterizedTest
    @ValueSource(longs = {1, 10, 1_000_000, 5_000_000_000L, Sampling.MOST_SAMPLES})
    void noEventGivesTheClosedForm(long samples) {
        double most = -Math.expm1(Math.log(0.025) / samples);
        assertThat(Interval.ofEvents(0, samples, 0.95).low()).isZero();
        assertThat(Interval.ofEvents(0, samples, 0.95).high()).isCloseTo(most, withinPercentage(0.01));
        assertThat(Interval.ofEvents(samples, samples, 0.95).low()).isCloseTo(1 - most, within(1e-4 * most + 1e-13));
        assertThat(Interval.ofEvents(samples, samples, 0.95).high()).isEqualTo(1);
    }

    @Test
    void eachEndLeavesExactlyTheTailOutside() {
        Interval interval = Interval.ofEvents(7, SAMPLES, 0.9);
        double atLeastSeven = 1;
        double atMostSeven = 0;
        for (int events = 0; events <= 7; events++) {
            atLeastSeven -= events < 7 ? binomial(events, interval.low()) : 0;
            atMostSeven += binomial(events, interval.high());
        }
        assertThat(atLeastSeven).isCloseTo(0.05, within(1e-10));
        assertThat(atMostSeven).isCloseTo(0.05, within(1e-10));
    }

    @Test
    void manyEventsGiveTheNormalInterval() {
        Interval interval = Interval.ofEvents(Sampling.MOST_SAMPLES / 2, Sampling.MOST_SAMPLES, 0.95);
        assertThat(interval.high() - 0.5).isCloseTo(1.959964 * 0.5e-6, withinPercentage(1));
        assertThat(0.5 - interval.low()).isCloseTo(1.959964 * 0.5e-6, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.001, 0.02, 0.1, 0.5, 0.97})
    void bothKindsCoverAsOftenAsTheyClaim(double probability) {
        assertThat(coverage(probability, events -> Interval.ofEvents(events, SAMPLES, 0.95)))
                .isGreaterThanOrEqualTo(0.95);
        assertThat(coverage(probability, events -> Interval.ofMean(events, events, SAMPLES, 0.95)))
                .isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void aMeanOfZerosKeepsRoomForWhatWasNotSeen() {
        assertThat(Interval.ofMean(0, 0, 1001, 0.95).high()).isCloseTo(7 * Math.log(80) / 3000, within(1e-15));
        assertThat(Interval.ofMean(0.3, 0.09, 1, 0.95)).isEqualTo(new Interval(0, 1));
    }

    private static double coverage(double probability, IntFunction<Interval> interval) {
        double coverage = 0;
        for (int events = 0; events <= SAMPLES; events++) {
            coverage += interval.apply(events).contains(probability) ? binomial(events, probability) : 0;
        }
        return coverage;
    }

    private static double binomial(int events, double probability) {
        double ways = 1;
        for (int step = 1; step <= events; step++) {
            ways *= (SAMPLES - step + 1.0) / step;
        }
        return ways * Math.pow(probability, events) * Math.pow(1 - probability, SAMPLES - events);
    }
}
