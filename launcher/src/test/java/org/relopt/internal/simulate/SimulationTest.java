package org.relopt.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Simulator;
import org.relopt.api.Simulator.Observed;
import org.relopt.api.Simulator.Trial;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.explain.Shelves;
import org.relopt.solve.Cancellation;

class SimulationTest {
    private static final int[] UNITS = {3, 3, 3};

    /** The cost is 18 on average, by a sum whose rounding depends on its order. */
    private static final Trial HONEST = (random, outcomes) -> {
        outcomes[0] = Arrays.stream(UNITS).anyMatch(units -> random.nextInt(1 << units) == 0) ? 1 : 0;
        outcomes[1] = 36 * random.nextDouble();
    };

    private final Shelves model = new Shelves();
    private final Cancellation cancellation = new Cancellation();

    private Simulation run(Trial trial, Sampling sampling) {
        model.simulator = Optional.of(new Simulator<>() {
            @Override
            public List<Observed> observed() {
                return List.of(Observed.event("unreliability"), new Observed("cost", 36, false));
            }

            @Override
            public Trial newTrial(int[] genome) {
                return trial;
            }
        });
        return MonteCarlo.run(model.opened(Goal.minimize("cost")), UNITS, sampling, List.of());
    }

    private static Sampling sampling(long samples, long seed, int threads) {
        return new Sampling(samples, 0.999, seed, threads, Optional.empty(), () -> false, drawn -> {});
    }

    private Sampling endless(Optional<Duration> timeLimit) {
        return new Sampling(Sampling.MOST_SAMPLES, 0.999, 1, 3, timeLimit, cancellation::isCancelled, drawn -> {});
    }

    private static List<Interval> intervals(Simulation simulation) {
        return simulation.estimates().stream().map(Estimate::interval).toList();
    }

    @Test
    void theAnswerDependsOnTheSeedAndNotOnTheThreads() {
        Simulation alone = run(HONEST, sampling(50_001, 1, 1));
        assertThat(alone.samples()).isEqualTo(50_001);
        assertThat(alone.estimates())
                .isEqualTo(run(HONEST, sampling(50_001, 1, 5)).estimates())
                .isNotEqualTo(run(HONEST, sampling(50_001, 2, 1)).estimates())
                .allMatch(estimate -> estimate.exact().isPresent() && !estimate.disagrees())
                .extracting(Estimate::metric)
                .containsExactly("reliability", "unreliability", "cost");
    }

    @Test
    void anInterruptedRunGivesWhatARunOfItsLengthGives() {
        AtomicInteger trials = new AtomicInteger();
        Simulation stopped = run(
                (random, outcomes) -> {
                    if (trials.incrementAndGet() == 30_000) {
                        cancellation.cancel();
                    }
                    HONEST.run(random, outcomes);
                },
                endless(Optional.empty()));
        assertThat(stopped.interrupted()).isTrue();
        assertThat(intervals(stopped)).isEqualTo(intervals(run(HONEST, sampling(stopped.samples(), 1, 1))));
    }

    @Test
    void theShortestTimeLimitStillGivesASample() {
        Simulation brief = run(HONEST, endless(Optional.of(Duration.ofNanos(1))));
        assertThat(brief.samples()).isPositive();
        assertThat(brief.interrupted()).isFalse();
    }

    @Test
    void itWorksWhereExactEvaluationIsTooLarge() {
        model.tooLarge = true;
        Simulation simulation = run(HONEST, sampling(10_000, 1, 2));
        assertThat(simulation.whyNotExact()).contains("too many states");
        Estimate reliability = simulation.estimates().get(0);
        assertThat(reliability.exact()).isEmpty();
        assertThat(reliability.interval().contains(Math.pow(0.875, 3))).isTrue();
        assertThat(reliability.verdict(new Limit("reliability", 0.6, 1))).isEqualTo("met");
        assertThat(reliability.verdict(new Limit("reliability", 0.67, 1))).isEqualTo("undecided");
        assertThat(reliability.verdict(new Limit("reliability", 0.7, 1))).isEqualTo("missed");
    }

    @Test
    void aSimulatorThatContradictsTheEvaluatorIsNoticed() {
        assertThat(run((random, outcomes) -> {}, sampling(1000, 1, 1)).estimates())
                .allMatch(Estimate::disagrees);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, 0.5, 2})
    void anOutcomeOutsideItsRangeIsTheModelsFault(double outcome) {
        assertThatThrownBy(() -> run((random, outcomes) -> outcomes[0] = outcome, endless(Optional.empty())))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("shelves", "simulated " + outcome + " for unreliability");
    }

    @Test
    void aModelWithoutASimulatorIsRefused() {
        assertThatThrownBy(
                        () -> MonteCarlo.run(model.opened(Goal.minimize("cost")), UNITS, sampling(1, 1, 1), List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be simulated");
    }
}
