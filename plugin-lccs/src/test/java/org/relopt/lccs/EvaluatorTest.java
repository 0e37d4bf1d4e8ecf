package org.relopt.lccs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relopt.lccs.Fixtures.assertClose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.Move;
import org.relopt.api.Problem;
import org.relopt.api.TooLargeException;
import org.relopt.lccs.LccsInstance.Element;
import org.relopt.lccs.LccsInstance.Node;
import org.relopt.lccs.internal.LccsProblem;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;
import org.relopt.lccs.internal.markov.LevelStep;
import org.relopt.lccs.literal.LiteralLccs;

class EvaluatorTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void agreesWithEveryCombinationOfStates() {
        for (int run = 0; run < 400; run++) {
            LccsInstance instance = RandomLccs.instance(random.nextInt(1, 9), random);
            Problem<int[], Placement> problem = Fixtures.open(instance);
            int[] genome = Fixtures.randomGenome(problem, random);
            double limit = instance.expenseLimit().orElse(0.0) + 1e-9;
            double[] expected = new double[5];
            ElementStates.forEach(instance, genome, state -> {
                expected[LineMetrics.EXPENSE] += state.probability() * state.expense();
                expected[LineMetrics.RELIABILITY + (state.hasGap() ? 1 : 0)] += state.probability();
                expected[LineMetrics.WITHIN_LIMIT + (state.expense() > limit ? 1 : 0)] += state.probability();
            });
            double[] values = Fixtures.values(problem, genome);
            for (int metric = 0; metric < values.length; metric++) {
                assertClose(values[metric], expected[metric]);
            }
        }
    }

    @Test
    void agreesWithThePapersMethodOnLongerLines() {
        for (int run = 0; run < 20; run++) {
            LccsInstance instance = RandomLccs.instance(random.nextInt(10, 25), random);
            Problem<int[], Placement> problem = Fixtures.open(instance);
            int[] genome = Fixtures.randomGenome(problem, random);
            LiteralLccs.Values literal = new LiteralLccs(instance).evaluate(problem.rows(genome));
            double[] values = Fixtures.values(problem, genome);
            assertClose(values[LineMetrics.EXPENSE], literal.expectedExpense());
            assertClose(values[LineMetrics.RELIABILITY], literal.reliability());
            instance.expenseLimit()
                    .ifPresent(limit -> assertClose(values[LineMetrics.WITHIN_LIMIT], literal.withinLimit()));
        }
    }

    @Test
    void movesKeepTheValuesOfAFullEvaluation() {
        for (int run = 0; run < 24; run++) {
            Problem<int[], Placement> problem = Fixtures.open(RandomLccs.instance(random.nextInt(2, 60), random));
            Move<int[]> move =
                    run % 4 == 0 ? new Reversal() : problem.encoding().newMove();
            Evaluator<int[]> moving = problem.evaluator(Set.copyOf(problem.metrics()));
            int[] genome = Fixtures.randomGenome(problem, random);
            double[] values = new double[problem.metrics().size()];
            moving.evaluate(genome, values);
            double current = values[LineMetrics.EXPENSE];
            for (int step = 0; step < (run < 2 ? 400 : 100) && move.applyRandom(genome, random); step++) {
                moving.evaluateMove(genome, move, values);
                double[] fresh = Fixtures.values(problem, genome);
                for (int metric = 0; metric < values.length; metric++) {
                    assertClose(values[metric], fresh[metric]);
                }
                if (values[LineMetrics.EXPENSE] <= current || run % 2 == 1) {
                    moving.keepMove();
                    current = values[LineMetrics.EXPENSE];
                } else {
                    move.undo(genome);
                }
            }
        }
    }

    @Test
    void aMoveThatRemovesNearlyAllExpenseKeepsItsPrecision() {
        List<Element> elements = IntStream.range(0, 39)
                .mapToObj(index -> new Element("e" + index, Map.of(0, 1e-20, 2, 1.0)))
                .toList();
        Problem<int[], Placement> problem =
                Fixtures.open(new LccsInstance(Collections.nCopies(40, new Node(1, 7, 1)), elements, Optional.empty()));
        Evaluator<int[]> evaluator = problem.evaluator(Set.of(problem.metrics().get(LineMetrics.EXPENSE)));
        int[] firstNodeEmpty = IntStream.range(0, 40).map(node -> 39 - node).toArray();
        double[] values = new double[3];
        evaluator.evaluate(firstNodeEmpty, values);
        assertClose(values[LineMetrics.EXPENSE], 9);

        Move<int[]> move = problem.encoding().newMove();
        while (!move.applyRandom(firstNodeEmpty, random) || firstNodeEmpty[0] == 39) {
            problem.encoding()
                    .copy(IntStream.range(0, 40).map(node -> 39 - node).toArray(), firstNodeEmpty);
        }
        evaluator.evaluateMove(firstNodeEmpty, move, values);
        assertThat(values[LineMetrics.EXPENSE]).isBetween(1e-20, 1e-18);
        assertClose(values[LineMetrics.EXPENSE], Fixtures.values(problem, firstNodeEmpty)[LineMetrics.EXPENSE]);
    }

    @Test
    void decimalCostsMeetTheirSum() {
        LccsInstance instance = new LccsInstance(
                List.of(new Node(0.1, 0.2, 0)), List.of(new Element("a", Map.of(0, 0.5, 1, 0.5))), Optional.of(0.3));
        assertThat(Fixtures.values(Fixtures.open(instance), new int[] {0})[LineMetrics.WITHIN_LIMIT])
                .isEqualTo(1);
    }

    @Test
    void aLongLineWithAHighLimitIsEvaluatedWithoutTheCache() {
        LccsInstance generated =
                new LccsModel().generate(300, random).orElseThrow().instance();
        LccsInstance instance = new LccsInstance(generated.nodes(), generated.elements(), Optional.of(2000.0));
        Line line = new Line(instance);
        Problem<int[], Placement> problem = new LccsProblem(line, Fixtures.LEAST_EXPENSE);
        int[] genome = Fixtures.randomGenome(problem, random);
        double[][] vectors = line.limitChain().walk(line.elements(genome));
        assertThat(line.limitChain().allStates(300)).isGreaterThan(1 << 20);
        assertClose(Fixtures.values(problem, genome)[LineMetrics.WITHIN_LIMIT + 1], vectors[300][LevelStep.OVER]);
    }

    @Test
    void tooManyAmountsAreRefusedOnlyWhereTheyAreNeeded() {
        List<Node> nodes = new ArrayList<>();
        for (int node = 0; node < 60; node++) {
            nodes.add(new Node(random.nextDouble(), random.nextDouble(1, 2), random.nextDouble()));
        }
        Problem<int[], Placement> problem = Fixtures.open(new LccsInstance(nodes, Fixtures.PUMPS, Optional.of(50.0)));
        Encoding<int[]> encoding = problem.encoding();
        assertThatThrownBy(() -> Fixtures.values(problem, encoding.create()))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll("2000000 states", "round the costs");
        double[] values = new double[5];
        problem.evaluator(Set.of(problem.metrics().get(LineMetrics.EXPENSE))).evaluate(encoding.create(), values);
        assertThat(values[LineMetrics.EXPENSE]).isGreaterThan(46);
    }

    /** Reverses a run of any length, and lists its positions backwards. */
    private static final class Reversal implements Move<int[]> {
        private int first;
        private int last;

        @Override
        public boolean applyRandom(int[] genome, RandomGenerator random) {
            first = random.nextInt(genome.length);
            last = random.nextInt(first, genome.length);
            undo(genome);
            return true;
        }

        @Override
        public void undo(int[] genome) {
            int[] before = genome.clone();
            for (int position = first; position <= last; position++) {
                genome[position] = before[first + last - position];
            }
        }

        @Override
        public int changedCount() {
            return last - first + 1;
        }

        @Override
        public int changed(int index) {
            return last - index;
        }
    }
}
