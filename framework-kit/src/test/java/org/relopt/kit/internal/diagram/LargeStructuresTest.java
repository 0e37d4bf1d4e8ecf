package org.relopt.kit.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.relopt.kit.internal.diagram.LogicTest.assertAllDigits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.TooLargeException;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

/** Structures that are too large to enumerate, against closed forms and against the inspector. */
class LargeStructuresTest {
    private static double[] equal(int groups, double failure) {
        double[] odds = new double[2 * groups];
        Arrays.setAll(odds, at -> at % 2 == 0 ? failure : 1 - failure);
        return odds;
    }

    private static double failure(Block block, double[] odds) {
        return Logic.of(block).newPass().probability(DecisionDiagram.FAILS, odds);
    }

    private static Block grid(int columns, int rows, IntUnaryOperator groupOfLink, int terminalStep) {
        List<Network.Link> links = new ArrayList<>();
        for (int node = 0; node < columns * rows; node++) {
            for (int next : new int[] {node % rows + 1 < rows ? node + 1 : -1, node + rows}) {
                if (next >= 0 && next < columns * rows) {
                    links.add(new Network.Link(node, next, Block.group(groupOfLink.applyAsInt(links.size())), false));
                }
            }
        }
        List<Integer> terminals = IntStream.iterate(0, node -> node < columns * rows, node -> node + terminalStep)
                .boxed()
                .toList();
        return Block.network(new Network(links, List.of(), terminals));
    }

    private static void assertAgreesWithInspector(Block block, int groups) {
        DiagramPass pass = Logic.of(block).newPass();
        Inspector inspector = new Inspector(block);
        Random random = new Random(1);
        boolean[] working = new boolean[groups];
        double[] odds = new double[2 * groups];
        int failures = 0;
        for (int trial = 0; trial < 200; trial++) {
            double share = 0.5 * random.nextDouble() * random.nextDouble();
            for (int group = 0; group < groups; group++) {
                working[group] = random.nextDouble() > share;
                odds[2 * group] = working[group] ? 0 : 1;
                odds[2 * group + 1] = working[group] ? 1 : 0;
            }
            failures += inspector.test(working) ? 0 : 1;
            assertThat(pass.probability(DecisionDiagram.WORKS, odds)).isEqualTo(inspector.test(working) ? 1 : 0);
        }
        assertThat(failures).isBetween(5, 195);
    }

    @Test
    void deepNestingNeedsNoDeepStack() {
        int depth = 10_000;
        Block block = Block.group(0);
        double expected = 0.25;
        for (int group = 1; group < depth; group++) {
            block = Block.atLeast(1 + group % 2, List.of(block, Block.group(group)));
            expected = group % 2 == 0 ? 0.25 * expected : 0.25 + 0.75 * expected;
        }
        Logic logic = Logic.of(block);
        double[] odds = equal(depth, 0.25);
        assertAllDigits(logic.newPass().probability(DecisionDiagram.FAILS, odds), expected);
        assertThat(logic.diagram().depth()).isEqualTo(depth);
        assertThat(logic.likeliestCuts(odds, 2).sets())
                .containsExactly(List.of(depth - 1), List.of(depth - 3, depth - 2));
        assertThat(new Inspector(block).test(new boolean[depth])).isFalse();
    }

    @Test
    void aSharedBlockIsNotUnfolded() {
        Block block = Block.group(0);
        for (int layer = 0; layer < 100; layer++) {
            block = Block.parallel(List.of(
                    Block.series(List.of(block, Block.group(2 * layer + 1))),
                    Block.series(List.of(block, Block.group(2 * layer + 2)))));
        }
        assertAllDigits(failure(block, equal(201, 0.1)), 1 - 0.9 * Math.pow(0.99, 100));
    }

    @Test
    void tinyProbabilitiesKeepTheirDigitsThroughNegation() {
        Block three = Block.parallel(Block.groups(0, 1, 2));
        assertAllDigits(failure(three, equal(4, 1e-10)), 1e-30);
        Block turned = Block.not(Block.series(List.of(Block.not(three), Block.not(Block.group(3)))));
        assertAllDigits(failure(turned, equal(4, 1e-10)), 1e-40);
    }

    @Test
    void linksMayShareGroupsFarApart() {
        int links = 3 * 80 - 2;
        assertAgreesWithInspector(grid(80, 2, link -> link % (links / 2), 159), links);
        assertAgreesWithInspector(grid(80, 2, link -> Math.min(link, links - 1 - link), 159), links);
        assertAgreesWithInspector(grid(80, 2, link -> link % 3 == 0 ? link % (links / 2) : link, 159), links);
    }

    @Test
    void aSecondRouteOfSharedDuctsIsInterleavedWithTheFirst() {
        List<Block> first = new ArrayList<>();
        List<Block> second = new ArrayList<>();
        for (int stage = 0; stage < 60; stage++) {
            first.add(Block.parallel(Block.groups(3 * stage, 3 * stage + 1)));
            second.add(Block.parallel(Block.groups(3 * stage + 2, 3 * stage)));
        }
        Collections.shuffle(second, new Random(1));
        Block routes = Block.parallel(List.of(Block.series(first), Block.series(second)));
        double works = 2 * Math.pow(0.99, 60) - Math.pow(0.9 + 0.1 * 0.81, 60);
        assertAllDigits(failure(routes, equal(180, 0.1)), 1 - works);
    }

    @Test
    void aPassWithoutADiagramAgreesWithTheStoredOne() {
        for (int terminalStep : new int[] {1, 8, 48}) {
            Block grid = grid(7, 7, link -> link, terminalStep);
            DiagramPass stored = Logic.of(grid).newPass();
            DiagramPass oneOff = Logic.of(grid).newOneOffPass();
            assertThat(oneOff).isInstanceOf(ModularPass.class);
            for (int seed = 0; seed < 4; seed++) {
                double[] odds = RandomBlocks.odds(new Random(seed * 7919L), 84);
                for (int outcome = 0; outcome < 2; outcome++) {
                    assertAllDigits(oneOff.probability(outcome, odds), stored.probability(outcome, odds));
                }
            }
        }
    }

    @Test
    void aSlopeWithoutADiagramIsTheSumOverBirnbaumMeasures() {
        Block block = Block.parallel(List.of(grid(7, 7, link -> link, 8), Block.series(Block.groups(84, 85))));
        Importance importance = Logic.of(block).newImportance();
        Slope oneOff = Logic.of(block).newOneOffSlope();
        assertThat(oneOff).isInstanceOf(OneOffSlope.class);
        for (double failure : new double[] {1e-9, 0.1, 0.9}) {
            double[] odds = equal(86, failure);
            double[] rates = new Random(1).doubles(86).toArray();
            importance.update(odds);
            double expected = IntStream.range(0, 86)
                    .mapToDouble(group -> rates[group] * importance.birnbaum(group))
                    .sum();
            assertAllDigits(oneOff.along(odds, rates), expected);
            assertAllDigits(importance.along(odds, rates), expected);
        }
    }

    @Test
    void theSpanningTreesOfAGridAreCounted() {
        // As p tends to 0, the reliability tends to p^(nodes - 1) times the number of spanning trees.
        double[] odds = new double[120];
        Arrays.setAll(odds, at -> at % 2 == 0 ? 1 : 0x1p-28);
        double works = Logic.of(grid(6, 6, link -> link, 1)).newPass().probability(DecisionDiagram.WORKS, odds);
        assertThat(Math.scalb(works, 28 * 35) / 32_565_539_635_200.0).isCloseTo(1, within(1e-6));
    }

    @Test
    void aNetworkThatCannotFinishIsRefused() {
        DiagramPass pass = Logic.of(grid(40, 15, link -> link, 1)).newOneOffPass();
        assertThatThrownBy(() -> pass.probability(DecisionDiagram.FAILS, equal(1200, 0.1)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("states");
    }

    @Test
    void aListingThatRunsOutOfStepsSaysSo() {
        Bdd bdd = Bdd.of(Logic.of(grid(4, 4, link -> link, 15)).diagram());
        assertThat(new MinimalSets(bdd, true, true, new long[24])
                        .list(1000, 500)
                        .finished())
                .isFalse();
    }
}
