package org.relopt.threestate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.relopt.threestate.ThreeStateEvaluatorTest.single;
import static org.relopt.threestate.internal.evaluate.Metrics.COST;
import static org.relopt.threestate.internal.evaluate.Metrics.UNRELIABILITY;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.api.Explainer;
import org.relopt.api.Simulator;
import org.relopt.api.explain.PartRisk;
import org.relopt.threestate.literal.LiteralThreeState;

class ThreeStateExplainerTest {
    private static List<List<Object>> rows(ThreeStateInstance instance, int units, String id) {
        return new Designs(instance)
                .problem.explainer().orElseThrow().tables(new int[] {units}).stream()
                        .filter(table -> table.id().equals(id))
                        .findFirst()
                        .orElseThrow()
                        .rows();
    }

    private static Object mttf(ThreeStateInstance instance, int units) {
        return rows(instance, units, "mttf").get(0).get(0);
    }

    @Test
    void stateProbabilitiesAreThoseOfTheChain() {
        double[][] chain = LiteralThreeState.states(3, new double[] {0.8, 0.4, 0.6}, 1);
        assertThat(rows(single(1, 0.8, 0.4, 0.6, 1), 3, "states"))
                .hasSize(10)
                .allSatisfy(row -> assertThat((double) row.get(5))
                        .isCloseTo(chain[(int) row.get(1)][(int) row.get(2)], within(1e-7)));
    }

    @Test
    void theCurveFollowsTheExponentialOfOneUnit() {
        assertThat(rows(single(10, 0, 0.1, 0, 1), 1, "reliabilityOverTime"))
                .hasSize(21)
                .allSatisfy(row ->
                        assertThat((double) row.get(1)).isCloseTo(Math.exp(-0.1 * (double) row.get(0)), within(1e-15)));
    }

    @Test
    void meanTimesMatchTheirClosedForms() {
        assertThat((double) mttf(single(1, 3, 1, 1e-9, 1), 1)).isCloseTo(0.25 + 0.75e9, withinPercentage(1e-8));
        assertThat((double) mttf(single(1, 0, 2, 0, 1), 3)).isCloseTo((1 + 1 / 2.0 + 1 / 3.0) / 2, within(1e-10));
        assertThat((double) mttf(single(1, 3, 1, 0, 4), 2)).isCloseTo(1 / 8.0, within(1e-10));
        assertThat(mttf(single(1, 3, 1, 0, 2), 2)).isEqualTo("infinite");
        assertThat(mttf(single(0, 0, 0, 0, 3), 1)).isEqualTo(0.0);
    }

    @Test
    void risksBillAndSimulationAgreeWithTheEvaluator() {
        SplittableRandom random = new SplittableRandom(8);
        int trials = 10_000;
        for (int round = 0; round < 60; round++) {
            Designs designs = new Designs(RandomThreeState.small(random).instance());
            int[] genome = designs.random(random);
            double[] values = designs.values(genome);
            double failure = values[UNRELIABILITY];
            Explainer<int[]> explainer = designs.problem.explainer().orElseThrow();
            for (PartRisk part : explainer.parts(genome)) {
                assertThat(part.failure() + (1 - part.failure()) * part.systemFailureIfPerfect())
                        .isCloseTo(failure, within(1e-13 * failure));
            }
            assertThat(explainer.billOfMaterials(genome).orElseThrow().rows().stream()
                            .mapToDouble(row -> (double) row.get(3))
                            .sum())
                    .isCloseTo(values[COST], within(1e-12));
            assertThat(explainer.diagram(genome).orElseThrow().links())
                    .hasSize(explainer.parts(genome).size() - 1);

            Simulator.Trial trial = designs.problem.simulator().orElseThrow().newTrial(genome);
            double[] outcome = new double[1];
            double failures = 0;
            for (int run = 0; run < trials; run++) {
                trial.run(random, outcome);
                failures += outcome[0];
            }
            assertThat(failures)
                    .isCloseTo(trials * failure, within(2 + 4.5 * Math.sqrt(trials * failure * (1 - failure))));
        }
    }
}
