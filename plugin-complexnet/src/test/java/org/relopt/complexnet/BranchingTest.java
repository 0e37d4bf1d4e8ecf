package org.relopt.complexnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.complexnet.Instances.MOST_RELIABLE;
import static org.relopt.complexnet.Precision.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Branching;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Ranking;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;
import org.relopt.complexnet.internal.ComplexNetProblem;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.kit.internal.branching.MonotoneBranching;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.LevelPass;

class BranchingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1000);

    private static OptionalDouble bestScoreByEnumeration(ComplexNetProblem problem, Ranking ranking) {
        Enumerable<int[]> designs = problem.encoding().enumerable().orElseThrow();
        Evaluator<int[]> evaluator = problem.evaluator(ranking.wanted());
        int[] genome = problem.encoding().create();
        double[] values = new double[problem.metrics().size()];
        double best = Double.POSITIVE_INFINITY;
        designs.first(genome);
        do {
            evaluator.evaluate(genome, values);
            best = ranking.violation(values) == 0 ? Math.min(best, ranking.score(values)) : best;
        } while (designs.next(genome));
        return best < Double.POSITIVE_INFINITY ? OptionalDouble.of(best) : OptionalDouble.empty();
    }

    private static boolean assertFindsOptimum(ComplexNetInstance instance, Goal goal) {
        ComplexNetProblem problem = new ComplexNetProblem(instance, goal);
        Ranking ranking = new Ranking(problem.metrics(), goal);
        OptionalDouble best = bestScoreByEnumeration(problem, ranking);
        TreeWalk walk = new TreeWalk(instance, goal);
        assertThat(walk.best() != null).as("%s of %s", goal, instance).isEqualTo(best.isPresent());
        best.ifPresent(score -> assertThat(ranking.score(walk.bestValues()))
                .as("%s of %s", goal, instance)
                .isCloseTo(score, within(1e-12 * Math.abs(score))));
        return best.isPresent();
    }

    @Test
    void theTreeHoldsTheOptimumOfAnyGoal() {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            var generated = RandomComplexNet.small(new SplittableRandom(seed));
            feasible += assertFindsOptimum(generated.instance(), generated.goal()) ? 1 : 0;
        }
        assertThat(feasible).isBetween(SEEDS / 2, SEEDS * 19 / 20);
    }

    @Test
    void capsFromTheGoalLoseNoFeasibleDesign() {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            var generated = RandomComplexNet.small(new SplittableRandom(seed));
            ComplexNetProblem narrowed = new ComplexNetProblem(generated.instance(), generated.goal());
            ComplexNetProblem wide = new ComplexNetProblem(generated.instance(), MOST_RELIABLE);
            Ranking ranking = new Ranking(wide.metrics(), generated.goal());
            boolean comparable =
                    IntStream.range(0, wide.caps.length).allMatch(at -> narrowed.caps[at] <= wide.caps[at]);
            if (comparable && wide.encoding().enumerable().orElseThrow().count() < 10_000) {
                assertThat(bestScoreByEnumeration(narrowed, ranking)).isEqualTo(bestScoreByEnumeration(wide, ranking));
            }
        }
    }

    /** Returns the values of the designs below the cursor. They are listed first, because narrowing drops children. */
    private static List<double[]> assertBoundsHold(
            ComplexNetProblem problem,
            Branching.Cursor<int[]> cursor,
            Evaluator<int[]> evaluator,
            SplittableRandom random) {
        List<double[]> below = new ArrayList<>();
        if (cursor.isComplete()) {
            int[] genome = problem.encoding().create();
            cursor.write(genome);
            assertThat(problem.encoding().isValid(genome)).isTrue();
            below.add(new double[problem.metrics().size()]);
            evaluator.evaluate(genome, below.get(0));
        }
        for (int child = cursor.isComplete() ? -1 : cursor.children() - 1; child >= 0; child--) {
            cursor.enter(child);
            below.addAll(assertBoundsHold(problem, cursor, evaluator, random));
            cursor.leave();
        }
        if (!below.isEmpty()) {
            assertKept(cursor, below.get(random.nextInt(below.size())), random);
        }
        return below;
    }

    /** Each end of each range is either open or exactly at the design's value. */
    private static void assertKept(Branching.Cursor<int[]> cursor, double[] design, SplittableRandom random) {
        double[] low = Arrays.stream(design)
                .map(value -> random.nextBoolean() ? value : Double.NEGATIVE_INFINITY)
                .toArray();
        double[] high = Arrays.stream(design)
                .map(value -> random.nextBoolean() ? value : Double.POSITIVE_INFINITY)
                .toArray();
        boolean kept = cursor.narrow(low, high) && (cursor.isComplete() || cursor.children() > 0);
        for (int metric = 0; metric < design.length; metric++) {
            kept &= low[metric] <= design[metric] * (1 + 1e-13) && high[metric] >= design[metric] * (1 - 1e-13);
        }
        assertThat(kept)
                .as(() -> Arrays.deepToString(new double[][] {low, design, high}))
                .isTrue();
    }

    @Test
    void boundsHoldAtEveryNodeOfBothTrees() {
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            var generated = RandomComplexNet.small(random);
            ComplexNetProblem problem = new ComplexNetProblem(generated.instance(), generated.goal());
            Evaluator<int[]> evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
            assertBoundsHold(problem, problem.branching().orElseThrow().newCursor(), evaluator, random);
            assertThat(assertBoundsHold(
                            problem,
                            MonotoneBranching.of(problem, generated.goal())
                                    .orElseThrow()
                                    .newCursor(),
                            evaluator,
                            random))
                    .isNotEmpty();
        }
    }

    @Test
    void swappingLevelsKeepsTheFunctionAndItsCanonicalForm() {
        SplittableRandom random = new SplittableRandom(1);
        DecisionDiagram start = new ComplexNetProblem(Instances.grid(3, 3, 0.9), MOST_RELIABLE).diagram();
        double[] odds = new double[2 * start.depth()];
        for (int at = 0; at < odds.length; at += 2) {
            odds[at] = random.nextDouble();
            odds[at + 1] = 1 - odds[at];
        }
        DecisionDiagram diagram = start;
        for (int swap = 0; swap < 200; swap++) {
            int level = random.nextInt(start.depth() - 1);
            assertThat(diagram.swapped(level).swapped(level).size()).isEqualTo(diagram.size());
            diagram = diagram.swapped(level);
            assertClose(
                    new LevelPass(diagram).probability(DecisionDiagram.FAILS, odds),
                    new LevelPass(start).probability(DecisionDiagram.FAILS, odds));
        }
    }

    @Test
    void theLeastCostOfTheBestReliabilityIsThatOfTheBestDesign() {
        ComplexNetInstance instance = new ComplexNetModel()
                .generate(14, new SplittableRandom(2))
                .orElseThrow()
                .instance();
        double once = instance.components().stream()
                .mapToDouble(unit -> unit.uses().get("cost"))
                .sum();
        double[] best = new TreeWalk(instance, MOST_RELIABLE.atMost("cost", 2 * once)).bestValues();
        Goal asReliable = Goal.minimize("cost").atMost("unreliability", best[Components.UNRELIABILITY]);
        assertThat(new TreeWalk(instance, asReliable).bestValues()).containsExactly(best);
    }

    @Test
    void equalSubsystemsInSeriesAreFilledEvenlyWithLittleSearch() {
        String series = IntStream.rangeClosed(1, 60).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        TreeWalk walk =
                new TreeWalk(Instances.ofPaths(Instances.equal(60, 0.8), series), MOST_RELIABLE.atMost("cost", 150));
        assertClose(walk.bestValues()[Components.RELIABILITY], Math.pow(0.96 * 0.992, 30));
        assertThat(walk.opened()).isLessThan(2_000);
    }

    @Test
    void designsThatAlmostSurelyFailOrWorkStillRank() {
        assertFindsOptimum(
                Instances.ofPaths(Instances.priced(1e-9, 1, 3e-9, 2, 1e-8, 3), "1 2 3"),
                MOST_RELIABLE.atMost("cost", 20));
        ComplexNetInstance sure = Instances.ofPaths(Instances.priced(0.999, 1, 0.9999, 1, 0.99, 1), "1 2", "3");
        assertFindsOptimum(sure, MOST_RELIABLE.atMost("cost", 14));
        assertFindsOptimum(sure, Goal.minimize("cost").atMost("unreliability", 1e-25));
    }

    @Test
    void aLimitMetExactlyIsMet() {
        ComplexNetInstance instance = Instances.ofPaths(Instances.priced(0.9, 0.1, 0.8, 0.2), "1 2");
        assertThat(new TreeWalk(instance, MOST_RELIABLE.atMost("cost", 0.7)).best())
                .containsExactly(3, 2);
    }

    @Test
    void mixesForSeveralRequiredUnitsAreComparedAtEveryCount() {
        for (int seed = 0; seed < 30; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Component> versions = IntStream.range(0, 4)
                    .mapToObj(version -> new Component(
                            "1",
                            Optional.of("v" + version),
                            random.nextDouble(),
                            Map.of("cost", 1.0 + random.nextInt(9)),
                            Map.of(),
                            Optional.of(4)))
                    .toList();
            SubsystemRule rule = new SubsystemRule("1", 3, Optional.of(random.nextInt(6)), Optional.of(7));
            assertFindsOptimum(
                    Instances.ofPaths(versions, List.of(rule), "1"),
                    MOST_RELIABLE.atMost("cost", random.nextInt(10, 40)));
        }
    }

    @Test
    void tooManyMixesFallBackToRanges() {
        ComplexNetInstance instance = Instances.ofPaths(Instances.priced(1e-6, 1), "1");
        Goal goal = MOST_RELIABLE.atMost("cost", 900_000.5);
        assertThat(new ComplexNetProblem(instance, goal)
                        .branching()
                        .orElseThrow()
                        .newCursor())
                .hasSameClassAs(MonotoneBranching.of(new ComplexNetProblem(instance, goal), goal)
                        .orElseThrow()
                        .newCursor());
        assertThat(new TreeWalk(instance, goal).best()).containsExactly(900_000);
    }

    @Test
    void abandonedPreparationCanStartAgain() {
        Branching<int[]> branching = new ComplexNetProblem(Instances.BRIDGE_7, MOST_RELIABLE.atMost("cost", 794))
                .branching()
                .orElseThrow();
        int[] checks = {0};
        branching.prepare(() -> ++checks[0] == 3);
        assertThat(checks[0]).isEqualTo(3);
        assertThat(branching.newCursor().children()).isGreaterThan(2);
    }
}
