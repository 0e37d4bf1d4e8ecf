package org.relopt.rbd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.relopt.api.Simulator;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;

/** Random designs of random instances, against state enumeration and against simulation. */
class RbdPropertiesTest {
    @Test
    void evaluationAgreesWithStateEnumeration() {
        Map<String, Integer> compared = new HashMap<>();
        for (int seed = 0; seed < 250; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            RbdInstance instance = RandomRbd.instance(random);
            Designs designs = new Designs(instance);
            int[] genome = designs.random(random);
            LiteralRbd literal = new LiteralRbd(instance, designs.problem.rows(genome));
            for (String metric : designs.metrics()) {
                double expected = switch (metric) {
                    case "unreliability" ->
                        literal.unreliability(instance.missionTime().orElse(0.0));
                    case "mttf" -> seed % 3 == 0 ? literal.mttf() : Double.NaN;
                    case "unavailability" -> literal.unavailability();
                    case "downtime" -> 8760 * literal.unavailability();
                    case "failuresPerYear" -> 8760 * literal.frequency();
                    case "mtbf" -> (1 - literal.unavailability()) / literal.frequency();
                    default -> Double.NaN;
                };
                if (Double.isFinite(expected)) {
                    assertThat(designs.value(genome, metric))
                            .as("%s with seed %d", metric, seed)
                            .isCloseTo(
                                    expected,
                                    within(metric.equals("mttf") ? 1e-7 * expected + 1e-5 : 1e-9 * expected + 1e-11));
                    compared.merge(metric, 1, Integer::sum);
                }
            }
        }
        assertThat(compared)
                .hasSize(6)
                .allSatisfy((metric, count) -> assertThat(count).as(metric).isGreaterThan(20));
    }

    @Test
    void evaluationAgreesWithSimulation() {
        for (int seed = 0; seed < 80; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Designs designs = new Designs(RandomRbd.instance(random));
            assertSimulated(designs, designs.random(random), 5_000, random);
        }
    }

    /** Within five standard errors, and a little for what is too rare to be seen. */
    static void assertSimulated(Designs designs, int[] genome, int trials, RandomGenerator random) {
        Simulator<int[]> simulator = designs.problem.simulator().orElseThrow();
        List<Simulator.Observed> observed = simulator.observed();
        Simulator.Trial trial = simulator.newTrial(genome);
        double[] outcomes = new double[observed.size()];
        double[] sums = new double[outcomes.length];
        double[] squares = new double[outcomes.length];
        for (int count = 0; count < trials; count++) {
            trial.run(random, outcomes);
            for (int index = 0; index < outcomes.length; index++) {
                sums[index] += outcomes[index];
                squares[index] += outcomes[index] * outcomes[index];
            }
        }
        assertThat(observed).isNotEmpty();
        for (int index = 0; index < outcomes.length; index++) {
            String metric = observed.get(index).metric();
            double mean = sums[index] / trials;
            double error = Math.sqrt(Math.max(0, squares[index] / trials - mean * mean) / trials);
            double unseen =
                    Math.min(observed.get(index).most(), metric.equals("mttf") ? mean : Double.MAX_VALUE) * 5 / trials;
            assertThat(mean)
                    .as("%s of %s", metric, designs.problem.rows(genome))
                    .isCloseTo(designs.value(genome, metric), within(5 * error + unseen));
        }
    }

    @Test
    void explanationsAddUpToTheFailureProbability() {
        int withShares = 0;
        for (int seed = 0; seed < 100; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Designs designs = new Designs(RandomRbd.instance(random));
            int[] genome = designs.random(random);
            double failure = designs.value(
                    genome, designs.metrics().contains("unavailability") ? "unavailability" : "unreliability");
            for (PartRisk part : designs.problem.explainer().orElseThrow().parts(genome)) {
                assertThat(part.failure() * part.systemFailureIfFailed()
                                + (1 - part.failure()) * part.systemFailureIfPerfect())
                        .as("%s with seed %d", part, seed)
                        .isCloseTo(failure, within(1e-9));
            }
            for (Table table : designs.problem.explainer().orElseThrow().tables(genome)) {
                if (table.id().equals("shares")) {
                    withShares++;
                    assertThat(table.rows().stream()
                                    .mapToDouble(row -> (double) row.get(2))
                                    .sum())
                            .isCloseTo(designs.value(genome, table.columns().get(2)), within(1e-9));
                }
            }
        }
        assertThat(withShares).isGreaterThan(30);
    }
}
