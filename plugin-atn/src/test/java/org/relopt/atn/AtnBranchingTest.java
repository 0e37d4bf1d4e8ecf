package org.relopt.atn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.atn.AtnProblem.RELIABILITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.relopt.api.Branching;
import org.relopt.api.Branching.Cursor;
import org.relopt.api.Goal;
import org.relopt.api.Ranking;

class AtnBranchingTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private int visited;

    /** Checks the bounds of every node below the cursor, and returns the values of its designs. */
    private static List<double[]> walk(Designs designs, Cursor<int[]> cursor) {
        List<double[]> below = new ArrayList<>();
        if (cursor.isComplete()) {
            int[] genome = designs.problem.encoding().create();
            cursor.write(genome);
            assertThat(designs.problem.encoding().isValid(genome)).isTrue();
            below.add(designs.values(genome));
        }
        for (int child = cursor.isComplete() ? -1 : cursor.children() - 1; child >= 0; child--) {
            cursor.enter(child);
            below.addAll(walk(designs, cursor));
            cursor.leave();
        }
        double[] low = {-NONE, -NONE};
        double[] high = {NONE, NONE};
        boolean open = cursor.narrow(low, high);
        assertThat(below).allMatch(values -> open && isWithin(values, low, high, 0) && isWithin(values, low, high, 1));
        return below;
    }

    private static boolean isWithin(double[] values, double[] low, double[] high, int metric) {
        return values[metric] >= low[metric] * (1 - 1e-13) && values[metric] <= high[metric] * (1 + 1e-13);
    }

    private static double bestScore(List<double[]> designs, Ranking ranking) {
        return designs.stream()
                .filter(values -> ranking.violation(values) == 0)
                .map(ranking::score)
                .min(Comparator.naturalOrder())
                .orElse(Double.MAX_VALUE);
    }

    @Test
    void everyKindOfBoundHoldsAndTheTreeKeepsAnOptimum() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 500; round++) {
            AtnInstance instance = round % 4 == 0 ? RandomAtn.instance(random, 2, 8) : RandomAtn.instance(random, 5, 5);
            Goal goal = RandomAtn.goal(instance, random);
            Designs designs = new Designs(instance);
            Ranking ranking = new Ranking(designs.problem.metrics(), goal);
            double best = bestScore(designs.allValues(), ranking);
            Network network = NetworkReader.read(instance);
            Optional<StateChain> chain = StateChain.of(network);
            for (AtnBranching branching : List.of(
                    new AtnBranching(network, chain, goal),
                    new AtnBranching(network, chain, goal, round % 3),
                    new AtnBranching(network, Optional.empty(), goal))) {
                assertThat(bestScore(walk(designs, branching.newCursor()), ranking))
                        .isCloseTo(best, within(1e-13 * best));
            }
        }
    }

    @Test
    void preparationStopsWhenToldAndCanStartAgain() {
        Designs designs = new Designs(Designs.example("pipeline"));
        Branching<int[]> branching = designs.problem.branching().orElseThrow();
        AtomicInteger asked = new AtomicInteger();
        branching.prepare(() -> asked.incrementAndGet() >= 3);
        assertThat(asked).hasValue(3);
        assertThat(search(designs, branching.newCursor(), 0.585)).isCloseTo(0.5858028, within(1e-13));
    }

    private double search(Designs designs, Cursor<int[]> cursor, double known) {
        visited++;
        double[] high = {NONE, NONE};
        if (!cursor.narrow(new double[2], high) || high[RELIABILITY] <= known) {
            return known;
        }
        if (cursor.isComplete()) {
            int[] genome = designs.problem.encoding().create();
            cursor.write(genome);
            return Math.max(known, designs.values(genome)[RELIABILITY]);
        }
        double best = known;
        for (int child = cursor.children() - 1; child >= 0; child--) {
            cursor.enter(child);
            best = search(designs, cursor, best);
            cursor.leave();
        }
        return best;
    }

    @Test
    void provesThePipelineFromASmallPartOfItsDesigns() {
        Designs designs = new Designs(Designs.example("pipeline"));
        assertThat(search(designs, designs.problem.branching().orElseThrow().newCursor(), 0.585))
                .isCloseTo(0.5858028, within(1e-13));
        assertThat(visited).isLessThan(1_814_400 / 20);
    }
}
