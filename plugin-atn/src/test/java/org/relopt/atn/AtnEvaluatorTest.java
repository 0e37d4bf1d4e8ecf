package org.relopt.atn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.atn.internal.evaluate.Propagator.RELIABILITY;
import static org.relopt.atn.internal.evaluate.Propagator.UNRELIABILITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Move;
import org.relopt.api.Simulator;
import org.relopt.api.explain.PartRisk;
import org.relopt.atn.internal.evaluate.SenderSweep;
import org.relopt.atn.internal.network.Network;
import org.relopt.atn.internal.network.NetworkReader;
import org.relopt.atn.literal.LiteralAtn;

class AtnEvaluatorTest {
    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * expected));
    }

    @Test
    void givesThePublishedReliabilitiesOfThePipeline() {
        Designs designs = new Designs(Designs.example("pipeline"));
        // The element at each node, or 0.
        int[][] sequences = {
            {8, 4, 0, 5, 2, 0, 1, 7, 9, 10}, {5, 1, 9, 2, 7, 0, 0, 8, 4, 10},
            {8, 9, 7, 5, 2, 0, 1, 4, 0, 10}, {8, 7, 0, 5, 2, 10, 1, 0, 4, 9}
        };
        double[] expected = {0.5627860475, 0.45823890625, 0.4922094, 0.5858028};
        for (int index = 0; index < expected.length; index++) {
            List<Placement> rows = new ArrayList<>();
            for (int node = 1; node <= 10; node++) {
                rows.add(new Placement(String.valueOf(sequences[index][node - 1]), String.valueOf(node)));
            }
            rows.removeIf(row -> row.element().equals("0"));
            assertClose(designs.values(designs.problem.genome(rows))[RELIABILITY], expected[index]);
        }
    }

    @Test
    void bothMethodsAndTheExplainerAgreeWithEnumerationOfStates() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            AtnInstance instance = RandomAtn.instance(random, 4, 4);
            Designs designs = new Designs(instance);
            int[] genome = designs.random(random);
            ElementStates truth = new ElementStates(instance, designs.problem.rows(genome));
            Network network = NetworkReader.read(instance);
            SenderSweep sweep = new SenderSweep(network);
            double[] swept = new double[2];
            sweep.evaluate(genome, swept);
            for (double[] values : List.of(designs.values(genome), swept)) {
                assertClose(values[RELIABILITY], truth.success);
                assertClose(values[UNRELIABILITY], truth.failure);
            }
            Explainer<int[]> explainer = designs.problem.explainer().orElseThrow();
            double[] sweptReach = sweep.reach(network.placed(genome));
            for (List<Object> row : explainer.tables(genome).get(0).rows()) {
                String node = (String) row.get(0);
                assertClose((double) row.get(2), truth.reach.getOrDefault(node, 0.0));
                assertClose(sweptReach[network.nodes().indexOf(node)], truth.reach.getOrDefault(node, 0.0));
            }
            assertThat(explainer.diagram(genome).orElseThrow().nodes().get(0).name())
                    .isEqualTo(instance.root());
        }
    }

    @Test
    void aFailedPartIsAnAbsentOne() {
        AtnInstance instance = Designs.example("valley-radio");
        Designs designs = new Designs(instance);
        SplittableRandom random = new SplittableRandom(2);
        for (int round = 0; round < 10; round++) {
            int[] genome = designs.random(random);
            for (PartRisk part : designs.problem.explainer().orElseThrow().parts(genome)) {
                List<Placement> others = new ArrayList<>(designs.problem.rows(genome));
                others.removeIf(row -> row.element().equals(part.part()));
                assertClose(part.systemFailureIfFailed(), 1 - new LiteralAtn(instance).reliability(others));
                assertClose(
                        part.failure() * part.systemFailureIfFailed()
                                + (1 - part.failure()) * part.systemFailureIfPerfect(),
                        designs.values(genome)[UNRELIABILITY]);
            }
        }
    }

    @Test
    void agreesWithTheGeneratingFunctionsOnLargerNetworks() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 1; round <= 60; round++) {
            AtnInstance instance = round <= 12
                    ? new AtnModel().generate(round, random).orElseThrow().instance()
                    : RandomAtn.instance(random, 8, 12);
            Designs designs = new Designs(instance);
            int[] genome = designs.random(random);
            assertClose(
                    designs.values(genome)[RELIABILITY],
                    new LiteralAtn(instance).reliability(designs.problem.rows(genome)));
        }
    }

    @Test
    void movesAgreeWithFullEvaluationToTheBit() {
        SplittableRandom random = new SplittableRandom(4);
        for (int round = 0; round < 40; round++) {
            Designs designs = new Designs(RandomAtn.instance(random, 7, 8));
            Evaluator<int[]> evaluator = designs.problem.evaluator(Set.copyOf(designs.problem.metrics()));
            Move<int[]> move = designs.problem.encoding().newMove();
            int[] genome = designs.random(random);
            double[] values = new double[2];
            evaluator.evaluate(genome, values);
            for (int step = 0; step < 50 && move.applyRandom(genome, random); step++) {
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
    void simulationAgreesWithEvaluation() {
        SplittableRandom random = new SplittableRandom(5);
        int trials = 10_000;
        for (int round = 0; round < 80; round++) {
            Designs designs = new Designs(RandomAtn.instance(random, 4, 7));
            int[] genome = designs.random(random);
            double failure = designs.values(genome)[UNRELIABILITY];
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
