package org.relopt.mssrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.api.Problem;
import org.relopt.api.Simulator;

class MssRapSimulatorTest {
    private static final int TRIALS = 20_000;

    @Test
    void meansAgreeWithTheEvaluator() {
        SplittableRandom random = new SplittableRandom(3);
        for (int instance = 0; instance < 60; instance++) {
            Problem<int[], Purchase> problem =
                    MssRapFixtures.open(RandomMssRap.small(random).instance(), MssRapFixtures.CHEAPEST);
            int[] genome = problem.encoding().create();
            problem.encoding().randomize(genome, random);
            Simulator<int[]> simulator = problem.simulator().orElseThrow();
            List<Simulator.Observed> observed = simulator.observed();
            Simulator.Trial trial = simulator.newTrial(genome);
            double[] outcomes = new double[observed.size()];
            double[] means = new double[observed.size()];
            for (int run = 0; run < TRIALS; run++) {
                trial.run(random, outcomes);
                for (int i = 0; i < means.length; i++) {
                    means[i] += outcomes[i] / TRIALS;
                }
            }
            Map<String, Double> exact = MssRapFixtures.metrics(problem, genome);
            for (int i = 0; i < means.length; i++) {
                double mean = exact.get(observed.get(i).metric());
                double most = observed.get(i).most();
                double deviation = Math.sqrt(mean * Math.max(0, most - mean) / TRIALS);
                assertThat(means[i]).isCloseTo(mean, within(4.5 * deviation + 3 * most / TRIALS));
            }
        }
    }
}
