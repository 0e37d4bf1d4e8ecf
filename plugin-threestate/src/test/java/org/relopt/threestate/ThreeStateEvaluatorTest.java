package org.relopt.threestate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.relopt.threestate.internal.evaluate.Metrics.COST;
import static org.relopt.threestate.internal.evaluate.Metrics.RELIABILITY;
import static org.relopt.threestate.internal.evaluate.Metrics.UNRELIABILITY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.Relopt;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;
import org.relopt.threestate.ThreeStateInstance.Subsystem;
import org.relopt.threestate.literal.LiteralThreeState;

class ThreeStateEvaluatorTest {
    static ThreeStateInstance single(double time, double degrade, double fail, double degradedFail, int points) {
        Subsystem only = new Subsystem("S", 1, Optional.empty(), 1000, degrade, fail, degradedFail, points);
        return new ThreeStateInstance(time, List.of(only), List.of());
    }

    private static double[] values(ThreeStateInstance single, int units) {
        return new Designs(single).values(new int[] {units});
    }

    private static Designs firstOfThePaper(int count) {
        try (Relopt relopt = Relopt.builder().plugin(new ThreeStateModel()).build()) {
            var six = (ThreeStateInstance) relopt.load(Path.of("../examples/threestate/six-subsystems.yaml"))
                    .fields();
            return new Designs(new ThreeStateInstance(
                    six.missionTime(),
                    six.subsystems().subList(0, count),
                    six.activities().subList(0, 5 * count)));
        }
    }

    private static Provision row(int subsystem, int units, String... activities) {
        return new Provision(String.valueOf(subsystem), units, List.of(activities));
    }

    @Test
    void givesTable11AndBeatsItsFirstDesign() {
        Designs two = firstOfThePaper(2);
        assertThat(two.values(row(1, 2, "T4"), row(2, 2, "T2"))[RELIABILITY])
                .isCloseTo(0.836619040292915, within(1e-14));
        assertThat(firstOfThePaper(3).values(row(1, 3), row(2, 2), row(3, 2, "T2"))[RELIABILITY])
                .isCloseTo(0.762999264223081, within(1e-14));
        double[] better = two.values(row(2, 2), row(1, 3));
        assertThat(better[RELIABILITY]).isCloseTo(0.8680794628991055, within(1e-14));
        assertThat(better[COST]).isCloseTo(96.84168350521728, within(1e-12));
    }

    @Test
    void agreesWithTheIntegratedChain() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            ThreeStateInstance instance = RandomThreeState.instance(random, 1 + round % 5, round % 7 == 0 ? 30 : 3);
            Designs designs = new Designs(instance);
            int[] genome = designs.random(random);
            double[] values = designs.values(genome);
            var literal = new LiteralThreeState(instance).evaluate(designs.problem.rows(genome));
            assertThat(values[RELIABILITY]).isCloseTo(literal.reliability(), within(1e-7));
            assertThat(values[UNRELIABILITY]).isCloseTo(1 - literal.reliability(), within(1e-7));
            assertThat(values[COST]).isCloseTo(literal.cost(), within(1e-11));
        }
    }

    @Test
    void agreesWithTheMatrixOfTable1() {
        double one = 0.8;
        double two = 0.4;
        double three = 0.6;
        // The states in the table's order: (3,0) (2,1) (2,0) (1,2) (1,1) (0,3) (1,0) (0,2) (0,1) (0,0).
        int[] points = {6, 5, 4, 4, 3, 3, 2, 2, 1, 0};
        double[][] rates = {
            {0, 3 * one, 3 * two, 0, 0, 0, 0, 0, 0, 0},
            {0, 0, three, 2 * one, 2 * two, 0, 0, 0, 0, 0},
            {0, 0, 0, 0, 2 * one, 0, 2 * two, 0, 0, 0},
            {0, 0, 0, 0, 2 * three, one, 0, two, 0, 0},
            {0, 0, 0, 0, 0, 0, three, one, two, 0},
            {0, 0, 0, 0, 0, 0, 0, 3 * three, 0, 0},
            {0, 0, 0, 0, 0, 0, 0, 0, one, two},
            {0, 0, 0, 0, 0, 0, 0, 0, 2 * three, 0},
            {0, 0, 0, 0, 0, 0, 0, 0, 0, three},
            new double[10]
        };
        double[] term = new double[10];
        term[0] = 1;
        double[] failsWith = new double[7];
        for (int power = 1; power < 60; power++) {
            double[] next = new double[10];
            for (int from = 0; from < 10; from++) {
                for (int required = points[from] + 1; required <= 6; required++) {
                    failsWith[required] += term[from];
                }
                for (int to = 0; to < 10; to++) {
                    next[to] += term[from] * rates[from][to] / power;
                    next[from] -= term[from] * rates[from][to] / power;
                }
            }
            term = next;
        }
        for (int required = 1; required <= 6; required++) {
            assertThat(values(single(1, one, two, three, required), 3)[UNRELIABILITY])
                    .isCloseTo(failsWith[required], within(1e-13));
        }
    }

    @Test
    void agreesWithEnumerationOfUnitStates() {
        double full = Math.exp(-0.9);
        double half = 0.7 * (Math.exp(-0.4) - full) / 0.5;
        double[] byPoints = {1 - full - half, half, full};
        for (int required = 1; required <= 11; required++) {
            double works = 0;
            for (int code = 0; code < 243; code++) {
                double chance = 1;
                int points = 0;
                for (int unit = 0, rest = code; unit < 5; unit++, rest /= 3) {
                    chance *= byPoints[rest % 3];
                    points += rest % 3;
                }
                works += points >= required ? chance : 0;
            }
            assertThat(values(single(1, 0.7, 0.2, 0.4, required), 5)[RELIABILITY])
                    .isCloseTo(works, within(1e-14));
        }
    }

    @Test
    void keepsPrecisionAtBothEndsAndAtEqualRates() {
        assertThat(values(single(1, 2e-15, 0, 3e-15, 1), 2)[UNRELIABILITY]).isCloseTo(9e-60, withinPercentage(1e-10));
        assertThat(values(single(1, 0, 200, 0, 1), 3)[RELIABILITY])
                .isCloseTo(3 * Math.exp(-200), withinPercentage(1e-10));
        for (double gap : new double[] {0, 1e-15, -1e-15}) {
            assertThat(values(single(1, 2, 1, 3 + gap, 1), 1)[RELIABILITY]).isCloseTo(3 * Math.exp(-3), within(1e-15));
        }
        assertThat(values(single(1, 1e100, 1e100, 0, 1), 1)).containsExactly(0.5, 0.5, 1);
        assertThat(values(single(1, 1, 1, 1, Integer.MAX_VALUE), 1000)).containsExactly(0, 1, 1000);
    }

    @Test
    void movesAgreeWithFullEvaluationToTheBit() {
        SplittableRandom random = new SplittableRandom(2);
        for (int count = 1; count < 12; count++) {
            Designs designs = new Designs(RandomThreeState.instance(random, count, count == 4 ? 70 : 3));
            Evaluator<int[]> evaluator = designs.problem.evaluator(Set.copyOf(designs.problem.metrics()));
            Move<int[]> move = designs.problem.encoding().newMove();
            int[] genome = designs.random(random);
            double[] values = new double[3];
            evaluator.evaluate(genome, values);
            for (int step = 0; step < 200 && move.applyRandom(genome, random); step++) {
                evaluator.evaluateMove(genome, move, values);
                assertThat(values).containsExactly(designs.values(genome));
                if (random.nextBoolean()) {
                    evaluator.keepMove();
                } else {
                    move.undo(genome);
                }
            }
        }
    }

    @Test
    void generatedGoalsCanBeMet() {
        for (int size : new int[] {1, 1000}) {
            var generated = new ThreeStateModel()
                    .generate(size, new SplittableRandom(3))
                    .orElseThrow();
            List<Provision> cheapest = new ArrayList<>();
            generated.instance().subsystems().forEach(each -> cheapest.add(new Provision(each.name(), 1, List.of())));
            double cost = new Designs(generated.instance()).values(cheapest.toArray(Provision[]::new))[COST];
            assertThat(generated.goal().limit("cost").orElseThrow().isMetBy(cost))
                    .isTrue();
        }
    }
}
