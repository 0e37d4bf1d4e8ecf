package org.relopt.rbd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.rbd.Designs.parallel;
import static org.relopt.rbd.Designs.requiring;
import static org.relopt.rbd.Designs.rows;
import static org.relopt.rbd.Designs.series;
import static org.relopt.rbd.Designs.system;
import static org.relopt.rbd.Designs.value;
import static org.relopt.rbd.Designs.withCrews;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.api.Evaluator;
import org.relopt.rbd.Component.Life;
import org.relopt.rbd.RbdInstance.Block;
import org.relopt.rbd.RbdInstance.Gate;

/** Closed forms, published figures, and the extremes that enumeration cannot reach. */
class RbdEvaluatorTest {
    private static Component.Builder unit(int installed) {
        return Component.of("unit").installed(installed);
    }

    private static void assertDigits(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-11 * expected));
    }

    @Test
    void tinyProbabilitiesKeepTheirDigits() {
        RbdInstance disks = system(unit(5).mtbf(1e6).mttr(1));
        double down = Math.pow(1 / (1e6 + 1), 5);
        assertDigits(value(disks, "unavailability"), down);
        assertDigits(value(disks, "failuresPerYear"), 8760 * 5 * down);
        assertDigits(value(system(unit(2).failureRate(1e-15)).withMissionTime(1), "unreliability"), 1e-30);
        assertDigits(value(system(unit(2).failureRate(1e-15).standby(0)).withMissionTime(1), "unreliability"), 0.5e-30);
        assertDigits(
                value(system(unit(2).failureRate(1e-15).standby(0.5)).withMissionTime(1), "unreliability"), 0.75e-30);
        assertDigits(
                value(system(withCrews("unit", 1), unit(2).failureRate(1e-15).mttr(1)), "unavailability"), 2e-30);
        assertDigits(value(system(unit(2).failureRate(1e-15).tested(1, 0)), "unavailability"), 1e-30 / 3);
        assertDigits(value(system(unit(1).life(Life.GAMMA, 2, 1e15)).withMissionTime(1), "unreliability"), 0.5e-30);
        assertDigits(
                value(system(unit(2).life(Life.WEIBULL, 2, 1e8).standby(0)).withMissionTime(1), "unreliability"),
                1e-32 / 6);
        assertDigits(
                value(system(unit(2).failureRate(1).standby(0)).withMissionTime(80), "reliability"),
                81 * Math.exp(-80));
    }

    /** IEC 61508-6, annex B: λ = 5e-7 an hour, no diagnostics, a test a year. Its formulas are first-order. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, 2.2e-3, 0.00219079734288134",
        "1, 2, 0.1, 2.2e-4, 0.0002245448900868927",
        "2, 3, 0.02, 6.2e-5, 6.225383593621543e-5"
    })
    void givesThePfdOfTheStandardsTables(int required, int units, double beta, double published, double exact) {
        Component.Builder channel =
                unit(units).failureRate(5e-7).tested(8760, 0).mttr(8).commonCause(beta);
        double pfd = value(system(requiring("unit", required), channel), "unavailability");
        assertThat(pfd).isCloseTo(published, within(0.025 * published)).isCloseTo(exact, within(1e-9 * exact));
    }

    /** Two saw-teeth with periods in the ratio p : q have the mean product 1/4 + 1/(12pq). */
    @ParameterizedTest
    @CsvSource({"1, 1, 8760", "1, 12, 730", "25, 219, 40", "7, 365, 24", "3, 7, 0.1"})
    void proofTestsFallTogetherAsTheirIntervalsSay(int p, int q, double step) {
        List<Component> pair = rows(
                Component.of("a").failureRate(1e-18).tested(p * step, 0),
                Component.of("b").failureRate(1e-18).tested(q * step, 0));
        RbdInstance instance = RbdInstance.of(pair, List.of(), List.of(parallel("either", "a", "b")), List.of());
        assertDigits(value(instance, "unavailability"), 1e-36 * p * q * step * step * (0.25 + 1.0 / (12 * p * q)));
    }

    @Test
    void theMeanBetweenTestsHoldsForSteepCurves() {
        assertDigits(value(system(unit(15).failureRate(1e-14).tested(1, 0)), "unavailability"), 1e-210 / 16);
        assertDigits(value(system(unit(1).failureRate(1).tested(500, 0)), "availability"), 1.0 / 500);
    }

    @ParameterizedTest
    @CsvSource({"0.01", "0.7", "1.9", "4", "9"})
    void twoRayleighLivesAddUpAsInClosedForm(double time) {
        double survival = Math.exp(-time * time)
                + Math.sqrt(Math.PI / 2) * time * Math.exp(-time * time / 2) * Erf.erf(time / Math.sqrt(2));
        assertDigits(
                value(system(unit(2).life(Life.WEIBULL, 2, 1).standby(0)).withMissionTime(time), "reliability"),
                survival);
    }

    @ParameterizedTest
    @CsvSource({
        "WEIBULL, 0.1, 2",
        "WEIBULL, 0.5, 3",
        "WEIBULL, 3.5, 4",
        "WEIBULL, 20, 2",
        "GAMMA, 0.1, 3",
        "GAMMA, 100, 6",
        "GAMMA, 1, 900"
    })
    void coldSparesAddTheirMeanLives(Life life, double shape, int units) {
        double mean = 50 * (life == Life.GAMMA ? shape : Gamma.gamma(1 + 1 / shape));
        Component.Builder spare = unit(units)
                .life(life, shape, 50)
                .standby(0)
                .startProbability(0.9)
                .switchReliability(0.8);
        assertDigits(value(system(spare).withMissionTime(1), "mttf"), mean * (1 + 0.8 * 0.9 * (units - 1)));
    }

    @Test
    void coldWeibullSparesAgreeWithSimulation() {
        RbdInstance instance = system(
                        unit(3).life(Life.WEIBULL, 1.6, 100).standby(0).startProbability(0.9))
                .withMissionTime(200);
        Designs designs = new Designs(instance);
        RbdPropertiesTest.assertSimulated(designs, designs.asItStands(), 50_000, new SplittableRandom(1));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "1, 300", "150, 300", "300, 300"})
    void theMeanLifeOfKOutOfNIsAHarmonicSum(int required, int units) {
        double expected = IntStream.rangeClosed(required, units)
                .mapToDouble(working -> 1e4 / working)
                .sum();
        assertDigits(
                value(system(requiring("unit", required), unit(units).mtbf(1e4)).withMissionTime(1), "mttf"), expected);
    }

    @Test
    void theMeanLifeHoldsAcrossFarApartScales() {
        List<Component> pair =
                rows(Component.of("a").mtbf(1e-3), Component.of("b").life(Life.WEIBULL, 100, 1e9));
        RbdInstance either = RbdInstance.of(pair, List.of(), List.of(parallel("top", "a", "b")), List.of());
        assertDigits(value(either.withMissionTime(1), "mttf"), 1e9 * Gamma.gamma(1.01));
        assertDigits(value(RbdInstance.of(pair).withMissionTime(1), "mttf"), 1e-3);
    }

    @Test
    void whatNeverFailsOrNeverWorksHasNoUndefinedMetric() {
        RbdInstance perfect = system(unit(2).failureRate(0).mttr(5).standby(0)).withMissionTime(10);
        assertThat(Stream.of("unreliability", "mttf", "downtime", "mtbf").map(metric -> value(perfect, metric)))
                .containsExactly(0.0, Double.POSITIVE_INFINITY, 0.0, Double.POSITIVE_INFINITY);
        RbdInstance empty = system(unit(0).mtbf(10).mttr(5)).withMissionTime(10);
        assertThat(Stream.of("reliability", "mttf", "availability", "mtbf").map(metric -> value(empty, metric)))
                .containsOnly(0.0);
        assertDigits(value(system(unit(1).mtbf(876).mttr(0)), "failuresPerYear"), 10);
    }

    @Test
    void anInstanceHasTheMetricsThatItsDataAllow() {
        List<String> longRun = List.of("availability", "unavailability", "downtime");
        assertThat(new Designs(system(unit(1).failureProbability(0.1))).metrics())
                .containsExactly("reliability", "unreliability", "availability", "unavailability", "downtime");
        assertThat(new Designs(system(unit(1).mtbf(9)).withMissionTime(1)).metrics())
                .containsExactly("reliability", "unreliability", "mttf");
        assertThat(new Designs(system(unit(1).mtbf(9).mttr(1))).metrics())
                .containsAll(longRun)
                .endsWith("failuresPerYear", "mtbf")
                .hasSize(5);
        assertThat(new Designs(system(unit(1).mtbf(9).mttr(1).tested(5, 0))).metrics())
                .isEqualTo(longRun);
        assertThat(new Designs(system(unit(1).mtbf(9).mttr(1), Component.of("b").failureProbability(0.1))).metrics())
                .isEqualTo(longRun);
        Gate not = new Gate("top", Gate.Type.NOT, List.of("unit"), Optional.empty());
        assertThat(new Designs(RbdInstance.of(rows(unit(1).mtbf(9).mttr(1)), List.of(), List.of(), List.of(not)))
                        .metrics())
                .isEqualTo(longRun);
    }

    @Test
    void nestingOfAnyDepthOpens() {
        int depth = 6_000;
        List<Component> events = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        double down = 0.5;
        for (int level = 0; level < depth; level++) {
            events.add(Component.of("e" + level).failureProbability(0.5).build());
            String below = level == 1 ? "e0" : "b" + (level - 1);
            if (level > 0) {
                blocks.add(
                        0,
                        level % 2 == 0
                                ? series("b" + level, below, "e" + level)
                                : parallel("b" + level, below, "e" + level));
                down = level % 2 == 0 ? 0.5 + down / 2 : down / 2;
            }
        }
        assertDigits(value(RbdInstance.of(events, List.of(), blocks, List.of()), "unreliability"), down);
    }

    @Test
    void aWarmEvaluatorAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        RandomGenerator random = new SplittableRandom(1);
        Designs designs = new Designs(
                new RbdModel().generate(6, random).orElseThrow().instance().withMissionTime(100));
        Evaluator<int[]> evaluator = designs.problem.evaluator(Set.copyOf(designs.problem.metrics()));
        int[][] genomes =
                Stream.generate(() -> designs.random(random)).limit(100).toArray(int[][]::new);
        double[] values = new double[designs.metrics().size()];
        long before = 0;
        for (int index = 0; index < genomes.length; index++) {
            before = index <= 20 ? threads.getCurrentThreadAllocatedBytes() : before;
            evaluator.evaluate(genomes[index], values);
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(genomes.length);
    }
}
