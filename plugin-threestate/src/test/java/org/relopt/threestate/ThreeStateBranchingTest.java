package org.relopt.threestate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Branching.Cursor;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;
import org.relopt.kit.internal.branching.SeriesBranching;
import org.relopt.kit.internal.proof.Tolerances;

class ThreeStateBranchingTest {
    private static boolean lieWithin(double[] values, double[] low, double[] high, double rounding) {
        return IntStream.range(0, values.length)
                .allMatch(at -> values[at] * (1 + rounding) >= low[at] && values[at] * (1 - rounding) <= high[at]);
    }

    /** Checks the bounds of every node below the cursor, and returns the values of its designs. */
    private static List<double[]> walk(Designs designs, Cursor<int[]> cursor, double[] low, double[] high) {
        List<double[]> below = new ArrayList<>();
        if (cursor.isComplete()) {
            int[] genome = designs.problem.encoding().create();
            cursor.write(genome);
            below.add(designs.values(genome));
        }
        for (int child = 0; !cursor.isComplete() && child < cursor.children(); child++) {
            cursor.enter(child);
            below.addAll(walk(designs, cursor, low, high));
            cursor.leave();
        }
        double[] raised = low.clone();
        double[] lowered = high.clone();
        boolean open = cursor.narrow(raised, lowered);
        assertThat(below)
                .allMatch(values ->
                        !lieWithin(values, low, high, 0) || (open && lieWithin(values, raised, lowered, 1e-13)));
        return below;
    }

    private static double[] ends(Designs designs, Goal goal, boolean upper) {
        double none = upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return designs.problem.metrics().stream()
                .map(Metric::name)
                .mapToDouble(name ->
                        goal.limit(name).map(upper ? Limit::max : Limit::min).orElse(none))
                .toArray();
    }

    private static double bestScore(Ranking ranking, List<double[]> designs) {
        return designs.stream()
                .filter(values -> ranking.violation(values) == 0)
                .mapToDouble(ranking::score)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Test
    void holdsTheOptimumAndEachDesignWithinItsBounds() {
        SplittableRandom random = new SplittableRandom(6);
        for (int round = 0; round < 600; round++) {
            var generated = RandomThreeState.small(random);
            Goal goal = generated.goal();
            Designs designs = new Designs(generated.instance(), goal);
            Cursor<int[]> cursor = SeriesBranching.of(designs.problem, goal, round % 3 * 6)
                    .orElseThrow()
                    .newCursor();
            List<double[]> found = walk(designs, cursor, ends(designs, goal, false), ends(designs, goal, true));
            Ranking ranking = new Ranking(designs.problem.metrics(), goal);
            double best = bestScore(ranking, designs.allValues());
            assertThat(bestScore(ranking, found))
                    .as("%s", generated)
                    .isLessThanOrEqualTo(Tolerances.above(best, 1e-12));
        }
    }

    @Test
    void aBudgetTightensTheBoundOnReliability() {
        var generated =
                new ThreeStateModel().generate(6, new SplittableRandom(7)).orElseThrow();
        Designs designs = new Designs(generated.instance(), generated.goal());
        double[] high = ends(designs, generated.goal(), true);
        double[] unlimited = ends(designs, Goal.maximize("reliability"), true);
        Cursor<int[]> root = designs.problem.branching().orElseThrow().newCursor();
        root.narrow(new double[3], high);
        new Designs(generated.instance(), Goal.maximize("reliability"))
                .problem
                .branching()
                .orElseThrow()
                .newCursor()
                .narrow(new double[3], unlimited);
        assertThat(1 - high[0]).isGreaterThan(100 * (1 - unlimited[0])).isPositive();
    }
}
