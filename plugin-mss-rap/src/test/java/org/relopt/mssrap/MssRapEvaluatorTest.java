package org.relopt.mssrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.relopt.mssrap.MssRapFixtures.CHEAPEST;
import static org.relopt.mssrap.MssRapFixtures.agree;
import static org.relopt.mssrap.MssRapFixtures.metrics;
import static org.relopt.mssrap.MssRapFixtures.open;
import static org.relopt.mssrap.MssRapFixtures.plant;
import static org.relopt.mssrap.MssRapFixtures.pump;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.api.Move;
import org.relopt.api.Problem;
import org.relopt.api.TooLargeException;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;
import org.relopt.mssrap.MssRapInstance.State;
import org.relopt.mssrap.internal.MssRapGenerator;
import org.relopt.mssrap.internal.capacity.Unit;
import org.relopt.mssrap.literal.LiteralMssRap;

class MssRapEvaluatorTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private int[] randomDesign(Problem<int[], Purchase> problem) {
        int[] genome = problem.encoding().create();
        problem.encoding().randomize(genome, random);
        return genome;
    }

    private static void assertAgreesWithThePaper(
            MssRapInstance instance, Problem<int[], Purchase> problem, int[] genome) {
        LiteralMssRap literal = new LiteralMssRap(instance);
        Map<String, Double> expected =
                literal.evaluate(literal.units(problem.rows(genome))).byName();
        for (int index = 0; index < problem.metrics().size(); index++) {
            Metric metric = problem.metrics().get(index);
            double[] values = new double[problem.metrics().size()];
            problem.evaluator(Set.of(metric)).evaluate(genome, values);
            assertThat(values[index])
                    .as("%s of %s in %s", metric, problem.rows(genome), instance)
                    .matches(value -> agree(value, expected.get(metric.name())));
        }
    }

    @Test
    void eachMetricAgreesWithTheGeneratingFunction() {
        for (int trial = 0; trial < 250; trial++) {
            MssRapInstance instance = RandomMssRap.small(random).instance();
            Problem<int[], Purchase> problem = open(instance, CHEAPEST);
            assertAgreesWithThePaper(instance, problem, randomDesign(problem));
        }
    }

    @Test
    void denseSumsAgreeWithTheGeneratingFunctionOnALongLoadCurve() {
        List<Demand> curve = IntStream.range(0, 1500)
                .mapToObj(hour -> new Demand(random.nextInt(30_000, 90_000) / 100.0, 1))
                .toList();
        List<Component> units = IntStream.of(12, 20, 51, 76, 101, 197, 1000)
                .mapToObj(size -> pump("U" + size, 0.9, size, 3))
                .toList();
        MssRapInstance instance = new MssRapInstance(curve, units, List.of(), true);
        assertAgreesWithThePaper(instance, open(instance, CHEAPEST), new int[] {3, 3, 3, 2, 3, 2, 0});
        assertAgreesWithThePaper(instance, open(instance, CHEAPEST), new int[] {3, 3, 3, 0, 0, 0, 1});
    }

    @Test
    void agreesWithEnumerationOfTheUnitsStates() {
        for (int checked = 0; checked < 120; ) {
            MssRapInstance instance = RandomMssRap.small(random).instance();
            Problem<int[], Purchase> problem = open(instance, CHEAPEST);
            int[] genome = randomDesign(problem);
            int[] bought = new LiteralMssRap(instance).units(problem.rows(genome));
            List<Component> units = new ArrayList<>();
            Map<String, BigDecimal> capacities = new HashMap<>();
            for (int row = 0; row < bought.length; row++) {
                Component component = instance.components().get(row);
                units.addAll(Collections.nCopies(bought[row] + component.installed(), component));
                capacities.put(component.subsystem(), BigDecimal.ZERO);
            }
            if (units.size() <= 8) {
                checked++;
                double[] losses = new double[2];
                enumerate(instance, units, capacities, 1, losses);
                Map<String, Double> metrics = metrics(problem, genome);
                assertThat(metrics.get("lossDuration")).matches(value -> agree(value, losses[0]));
                assertThat(metrics.get("unservedDemand")).matches(value -> agree(value, losses[1]));
            }
        }
    }

    private static void enumerate(
            MssRapInstance instance,
            List<Component> units,
            Map<String, BigDecimal> capacities,
            double chance,
            double[] losses) {
        if (units.isEmpty()) {
            for (Demand step : instance.demand()) {
                BigDecimal shortfall = BigDecimal.valueOf(step.level()).subtract(Collections.min(capacities.values()));
                if (shortfall.signum() > 0) {
                    losses[0] += chance * step.duration();
                    losses[1] += chance * step.duration() * shortfall.doubleValue();
                }
            }
            return;
        }
        for (State state : Unit.states(units.get(0))) {
            Map<String, BigDecimal> raised = new HashMap<>(capacities);
            raised.merge(units.get(0).subsystem(), BigDecimal.valueOf(state.capacity()), BigDecimal::add);
            enumerate(instance, units.subList(1, units.size()), raised, chance * state.probability(), losses);
        }
    }

    @Test
    void movesGiveTheBitsOfAFullEvaluation() {
        Problem<int[], Purchase> problem =
                open(MssRapGenerator.generate(13, random).instance(), CHEAPEST);
        Evaluator<int[]> moving = problem.evaluator(Set.copyOf(problem.metrics()));
        Evaluator<int[]> full = problem.evaluator(Set.copyOf(problem.metrics()));
        Move<int[]> move = problem.encoding().newMove();
        int[] genome = randomDesign(problem);
        double[] values = new double[problem.metrics().size()];
        double[] expected = values.clone();
        moving.evaluate(genome, values);
        for (int step = 0; step < 3000; step++) {
            if (move.applyRandom(genome, random)) {
                moving.evaluateMove(genome, move, values);
                full.evaluate(genome, expected);
                assertThat(Arrays.equals(values, expected)).as("step %d", step).isTrue();
                if (random.nextBoolean()) {
                    moving.keepMove();
                } else {
                    move.undo(genome);
                }
            }
        }
    }

    @Test
    void decimalCapacitiesAddUpExactly() {
        Map<String, Double> metrics =
                metrics(open(plant(0.8, pump("a", 0.9, 0.1, 8), pump("b", 0.9, 0.7, 8)), CHEAPEST), 1, 1);
        assertThat(metrics.get("availability")).isCloseTo(0.81, withinPercentage(1e-10));
        assertThat(metrics.get("unservedDemand")).isCloseTo(0.08, withinPercentage(1e-10));
    }

    @Test
    void capacityMeetsDemandWithinTheToleranceOfALimit() {
        Problem<int[], Purchase> thirds = open(plant(1, pump("a", 0.9, 0.333333333333333, 3)), CHEAPEST);
        assertThat(metrics(thirds, 3).get("availability")).isCloseTo(0.729, withinPercentage(1e-10));
        assertThat(metrics(thirds, 3).get("unservedDemand")).isCloseTo(0.1, withinPercentage(1e-10));
        assertThat(thirds.warnings(new int[] {3})).isEmpty();
        assertThat(thirds.explainer()
                        .orElseThrow()
                        .tables(new int[] {3})
                        .get(1)
                        .rows()
                        .get(0)
                        .get(1))
                .isEqualTo(metrics(thirds, 3).get("availability"));
        double[] outcomes = new double[3];
        open(plant(1, pump("a", 1, 0.333333333333333, 3)), CHEAPEST)
                .simulator()
                .orElseThrow()
                .newTrial(new int[] {3})
                .run(random, outcomes);
        assertThat(outcomes).containsOnly(0);
        assertThat(metrics(open(plant(20.000000000000004, pump("a", 0.9, 10, 3)), CHEAPEST), 3)
                        .get("unavailability"))
                .isCloseTo(0.028, withinPercentage(1e-10));
        assertThat(metrics(open(plant(1, pump("a", 0.9, 0.33333333333, 3)), CHEAPEST), 3))
                .containsEntry("availability", 0.0);
    }

    @Test
    void warnsOfAPeakThatTheDesignCanNeverMeet() {
        Problem<int[], Purchase> problem =
                open(plant(100, pump("a", 0.9, 33.33, 4), pump("dead", 0, 500, 1)), CHEAPEST);
        assertThat(problem.warnings(new int[] {4, 0})).isEmpty();
        assertThat(problem.warnings(new int[] {3, 1})).singleElement().satisfies(warning -> {
            assertThat(warning.path()).isEqualTo("demand[0].level");
            assertThat(warning.message()).contains("peak demand of 100", "'pumps'", "99.99");
        });
    }

    @Test
    void capacitiesOfAnySizeAndPrecisionShareOneGrid() {
        Problem<int[], Purchase> problem = open(
                plant(
                        1000,
                        pump("third", 0.5, 1000 / 3.0 + 1e-13, 3),
                        pump("huge", 0.25, 1e300, 1),
                        pump("dust", 1, 1e-300, 1)),
                CHEAPEST);
        assertThat(metrics(problem, 3, 0, 1).get("availability")).isEqualTo(0.125);
        assertThat(metrics(problem, 2, 1, 1).get("availability")).isEqualTo(0.25);
    }

    @Test
    void tinyProbabilitiesKeepTheirDigitsAtEitherEnd() {
        assertThat(metrics(open(plant(1, pump("a", 0.999, 1, 8)), CHEAPEST), 6).get("unavailability"))
                .isCloseTo(1e-18, withinPercentage(1e-9));
        assertThat(metrics(open(plant(6, pump("a", 0.001, 1, 8)), CHEAPEST), 6).get("availability"))
                .isCloseTo(1e-18, withinPercentage(1e-9));
    }

    @Test
    void noDemandIsAlwaysMet() {
        assertThat(metrics(open(plant(0, pump("a", 0, 0, 1)), CHEAPEST), 1))
                .containsEntry("availability", 1.0)
                .containsEntry("unservedDemand", 0.0);
    }

    @Test
    void billionsOfUnitsAreAddedOnlyUntilTheyChangeNothing() {
        int billions = 2_000_000_000;
        Problem<int[], Purchase> problem =
                open(plant(100, pump("a", 0.3, 7, billions), pump("dead", 0, 5, billions)), CHEAPEST);
        assertThat(metrics(problem, billions, billions))
                .containsEntry("unavailability", 0.0)
                .containsEntry("cost", 4e9);
    }

    @Test
    void refusesTooManyCapacities() {
        Component[] units = IntStream.range(0, 24)
                .mapToObj(bit -> pump("v" + bit, 0.9, 1e8 + (1 << bit) * 30.0 + bit / 1000.0, 1))
                .toArray(Component[]::new);
        int[] genome = new int[units.length];
        Arrays.fill(genome, 1);
        assertThatThrownBy(() -> metrics(open(plant(1e10, units), CHEAPEST), genome))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("1000000");
    }
}
