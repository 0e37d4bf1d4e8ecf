package org.relopt.atn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.atn.internal.evaluate.Propagator.RELIABILITY;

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
import org.relopt.atn.internal.bound.MonotoneBound;
import org.relopt.atn.internal.bound.SiteChain;
import org.relopt.atn.internal.evaluate.Layers;
import org.relopt.atn.internal.evaluate.Propagator;
import org.relopt.atn.internal.network.Network;
import org.relopt.atn.internal.network.NetworkReader;
import org.relopt.kit.internal.chain.CompiledChain;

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
            Optional<Layers> layers = Layers.of(network);
            SiteChain sites = new SiteChain(network, () -> layers);
            CompiledChain<int[]> chain = new CompiledChain<>(sites, designs.problem.metrics(), ranking);
            Propagator propagator = Propagator.of(network, round % 2 == 0 ? layers : Optional.empty());
            for (Cursor<int[]> cursor : List.of(
                    new AtnModel()
                            .open(instance, goal)
                            .branching()
                            .orElseThrow()
                            .newCursor(),
                    chain.newCursor(chain.tables(300 * (1 + round % 50), () -> false)),
                    chain.newCursor(List.of(() -> new MonotoneBound(sites, chain, propagator))))) {
                assertThat(bestScore(walk(designs, cursor), ranking)).isCloseTo(best, within(1e-13 * best));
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
