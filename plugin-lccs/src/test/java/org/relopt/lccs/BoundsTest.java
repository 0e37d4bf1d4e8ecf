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
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Branching;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.api.Team;
import org.relopt.lccs.LccsInstance.Element;
import org.relopt.lccs.LccsInstance.Node;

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
    void tablesOfAnyWidthAndGroupingAreValid() {
        for (int run = 0; run < 200; run++) {
            Line line = new Line(RandomLccs.instance(random.nextInt(3, 7), random));
            TablePlan plan = new TablePlan(Groups.finest(line, random.nextInt(1, 80)), random.nextInt(1, 6));
            checkExpenseBound(line, tableGauge(line, plan, random.nextBoolean() ? 1 : -1));
        }
    }

    @Test
    void aTableWithRoomForEveryOrderIsExact() {
        for (int run = 0; run < 50; run++) {
            Line line = new Line(RandomLccs.instance(5, random));
            Gauge gauge = tableGauge(line, new TablePlan(Groups.finest(line, 32), 120), 1);
            double least = checkExpenseBound(line, gauge);
            Fixtures.assertClose(rootBound(gauge), least);
        }
    }

    @Test
    void aTableIsTheSameInWhateverOrderItsSharedPartsAreDone() {
        int[] mostParts = {0};
        Team backwards = new Team() {
            @Override
            public boolean isOver() {
                return false;
            }

            @Override
            public void share(int parts, IntConsumer part) {
                mostParts[0] = Math.max(mostParts[0], parts);
                Team.super.share(parts, index -> part.accept(parts - 1 - index));
            }
        };
        for (int run = 0; run < 30; run++) {
            Line line = new Line(RandomLccs.instance(random.nextInt(8, 15), random));
            Chain chain = line.expenseChain();
            TablePlan plan = new TablePlan(Groups.finest(line, random.nextInt(50, 1500)), 3);
            double[] outcomes = random.doubles(chain.states(0)).toArray();
            Completions one = new Completions(line, chain, plan, outcomes, () -> false);
            Completions other = new Completions(line, chain, plan, outcomes, backwards);
            for (int remainder = 0; remainder < plan.groups().remainders(); remainder++) {
                assertThat(other.least(remainder, outcomes)).isEqualTo(one.least(remainder, outcomes));
            }
        }
        assertThat(mostParts[0]).isGreaterThan(2);
    }

    @Test
    void theConvexBoundIsValid() {
        for (int run = 0; run < 150; run++) {
            Line line = new Line(RandomLccs.instance(random.nextInt(1, 7), random));
            checkExpenseBound(line, convexGauge(line));
        }
    }

    @Test
    void theConvexBoundIsNearThePipelinesOptimum() {
        assertThat(rootBound(convexGauge(new Line(Fixtures.pipeline(100))))).isBetween(0.8 * 56.457, 56.457);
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
        assertThat(high[LccsProblem.RELIABILITY]).isBetween(0.5858, 0.7);
    }

    /** Six elements that reach three nodes cover 18 nodes only if all work, and cannot cover 19. */
    @Test
    void aGroupedTableDoesNotTakeEmptyNodesForElements() {
        List<Element> elements = IntStream.rangeClosed(1, 6)
                .mapToObj(index -> new Element("e" + index, Map.of(0, index / 8.0, 3, 1 - index / 8.0)))
                .toList();
        Fixtures.assertClose(reliabilityBoundWithTwoGroups(18, elements), Math.pow(7 / 8.0, 6));
        assertThat(reliabilityBoundWithTwoGroups(19, elements)).isZero();
    }

    private static double reliabilityBoundWithTwoGroups(int nodes, List<Element> elements) {
        Line line =
                new Line(new LccsInstance(Collections.nCopies(nodes, new Node(1, 1, 1)), elements, Optional.empty()));
        Chain chain = line.gapChain();
        double[] outcomes = new double[chain.states(nodes)];
        Arrays.fill(outcomes, LevelStep.SAFE, outcomes.length, -1);
        Completions table =
                new Completions(line, chain, new TablePlan(Groups.finest(line, 100), 16), outcomes, () -> false);
        double[] high = {1, 1};
        new Gauge.OfCompletions(line, chain, table, LccsProblem.RELIABILITY, -1).narrow(0, new double[2], high);
        return high[LccsProblem.RELIABILITY];
    }

    private static Gauge tableGauge(Line line, TablePlan plan, int sign) {
        Chain chain = line.expenseChain();
        double[] outcomes = new double[chain.states(line.nodes())];
        outcomes[ExpenseChain.SPENT] = sign;
        Completions table = new Completions(line, chain, plan, outcomes, () -> false);
        return new Gauge.OfCompletions(line, chain, table, LccsProblem.EXPENSE, sign);
    }

    private static Gauge convexGauge(Line line) {
        return new Gauge.OfTangents(line, line.expenseChain(), new ConvexBound(line, () -> {}));
    }

    private static double rootBound(Gauge gauge) {
        double[] low = {0};
        gauge.narrow(0, low, new double[1]);
        return low[0];
    }

    /** Returns the least expense of any design. */
    private static double checkExpenseBound(Line line, Gauge gauge) {
        TreeCheck check =
                new TreeCheck(new LccsProblem(line, Fixtures.LEAST_EXPENSE), new LccsCursor(line, new Gauge[] {gauge}));
        return check.below().stream()
                .mapToDouble(values -> values[LccsProblem.EXPENSE])
                .min()
                .orElseThrow();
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
