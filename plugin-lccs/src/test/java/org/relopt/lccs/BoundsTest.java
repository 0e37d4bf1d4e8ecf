package org.relopt.lccs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Branching;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.kit.internal.chain.CompiledChain;
import org.relopt.lccs.LccsInstance.Element;
import org.relopt.lccs.LccsInstance.Node;
import org.relopt.lccs.internal.LccsProblem;
import org.relopt.lccs.internal.bound.ConvexBound;
import org.relopt.lccs.internal.bound.LineChain;
import org.relopt.lccs.internal.line.Line;
import org.relopt.lccs.internal.line.LineMetrics;

class BoundsTest {
    private final SplittableRandom random = new SplittableRandom(2);

    @Test
    void theTreeHoldsEachDesignOnceAndBoundsItForAnyGoal() {
        for (int run = 0; run < 300; run++) {
            Model.Generated<LccsInstance> small = RandomLccs.small(random);
            Problem<int[], Placement> problem = new LccsModel().open(small.instance(), small.goal());
            TreeCheck check =
                    new TreeCheck(problem, problem.branching().orElseThrow().newCursor());
            check.below();
            assertThat((double) check.designs.size())
                    .isEqualTo(problem.encoding().enumerable().orElseThrow().count());
        }
    }

    @Test
    void theConvexBoundIsValid() {
        for (int run = 0; run < 150; run++) {
            Line line = new Line(RandomLccs.instance(random.nextInt(1, 7), random));
            new TreeCheck(new LccsProblem(line, Fixtures.LEAST_EXPENSE), convexCursor(line)).below();
        }
    }

    @Test
    void theConvexBoundIsNearThePipelinesOptimum() {
        double[] low = new double[5];
        convexCursor(new Line(Fixtures.pipeline(100))).narrow(low, new double[5]);
        assertThat(low[LineMetrics.EXPENSE]).isBetween(0.8 * 56.457, 56.457);
    }

    @Test
    void preparationThatGaveUpStartsAgain() {
        Branching<int[]> branching = new LccsModel()
                .open(Fixtures.pipeline(100), Goal.maximize("reliability"))
                .branching()
                .orElseThrow();
        int[] asked = {0};
        branching.prepare(() -> ++asked[0] > 5);
        assertThat(asked[0]).isEqualTo(6);
        double[] high = {1, 1, 1, 1, 1};
        branching.newCursor().narrow(new double[5], high);
        assertThat(high[LineMetrics.RELIABILITY]).isBetween(0.5858, 0.7);
    }

    /** Thirty elements that reach three nodes cannot cover 91, and a table that pools them must still see that. */
    @Test
    void aPooledTableDoesNotTakeEmptyNodesForElements() {
        List<Element> elements = IntStream.rangeClosed(1, 30)
                .mapToObj(index -> new Element("e" + index, Map.of(0, index / 32.0, 3, 1 - index / 32.0)))
                .toList();
        for (int nodes : new int[] {90, 91}) {
            Line line = new Line(
                    new LccsInstance(Collections.nCopies(nodes, new Node(1, 1, 1)), elements, Optional.empty()));
            CompiledChain<int[]> chain = compiled(line, Goal.maximize("reliability"));
            double[] high = {1, 1, 1};
            chain.newCursor(chain.tables(2e7, () -> false)).narrow(new double[3], high);
            assertThat(high[LineMetrics.RELIABILITY] > 0).isEqualTo(nodes == 90);
        }
    }

    private static CompiledChain<int[]> compiled(Line line, Goal goal) {
        List<Metric> metrics = new LccsProblem(line, goal).metrics();
        return new CompiledChain<>(new LineChain(line), metrics, new Ranking(metrics, goal));
    }

    private static Branching.Cursor<int[]> convexCursor(Line line) {
        return compiled(line, Fixtures.LEAST_EXPENSE).newCursor(List.of(new ConvexBound(line, () -> {})::newBound));
    }

    /** Holds every node's bounds against all designs below it. */
    private static final class TreeCheck {
        final Set<String> designs = new HashSet<>();
        private final Problem<int[], Placement> problem;
        private final Branching.Cursor<int[]> cursor;
        private final Evaluator<int[]> evaluator;

        TreeCheck(Problem<int[], Placement> problem, Branching.Cursor<int[]> cursor) {
            this.problem = problem;
            this.cursor = cursor;
            this.evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
        }

        List<double[]> below() {
            double[] low = new double[problem.metrics().size()];
            double[] high = new double[low.length];
            Arrays.fill(high, Double.POSITIVE_INFINITY);
            cursor.narrow(low, high);
            List<double[]> all = new ArrayList<>();
            if (cursor.isComplete()) {
                all.add(leaf());
            } else {
                for (int child = 0; child < cursor.children(); child++) {
                    cursor.enter(child);
                    all.addAll(below());
                    cursor.leave();
                }
            }
            for (double[] values : all) {
                for (int metric = 0; metric < low.length; metric++) {
                    double slack = 1e-13 * values[metric];
                    if (!(low[metric] <= values[metric] + slack && high[metric] >= values[metric] - slack)) {
                        throw new AssertionError(values[metric] + " is outside " + low[metric] + " to " + high[metric]);
                    }
                }
            }
            return all;
        }

        private double[] leaf() {
            int[] genome = problem.encoding().create();
            cursor.write(genome);
            assertThat(problem.encoding().isValid(genome) && designs.add(Arrays.toString(genome)))
                    .isTrue();
            double[] values = new double[problem.metrics().size()];
            evaluator.evaluate(genome, values);
            return values;
        }
    }
}
