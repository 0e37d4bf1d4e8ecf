package org.relopt.kit.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.diagram.formula.ModuleTree;

/** Everything that a logic answers, against the truth tables of random structures. */
class LogicTest {
    private static final int STRUCTURES = Integer.getInteger("relopt.structures", 600);

    @Test
    void agreesWithEnumeration() {
        for (int seed = 0; seed < STRUCTURES; seed++) {
            Random random = new Random(seed * 7919L);
            int groups = 4 + random.nextInt(6);
            RandomBlocks blocks = new RandomBlocks(random, groups, seed % 3 != 0);
            Block block = seed % 4 == 0 ? blocks.network(2) : seed % 13 == 0 ? blocks.paths() : blocks.block(3);
            TruthTable table = new TruthTable(block, groups);
            Logic logic = Logic.of(block);
            double[] odds = RandomBlocks.odds(random, groups);
            try {
                checkStates(block, logic, table);
                checkProbabilities(logic, table, odds);
                checkImportance(logic, table, odds);
                checkSets(logic, table, odds);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }

    @Test
    void aLargerStructureAgreesWithTheInspectorInEveryStateTried() {
        int groups = 60;
        for (int seed = 0; seed < STRUCTURES / 3; seed++) {
            Random random = new Random(seed * 7919L);
            Block block = new RandomBlocks(random, groups, seed % 2 == 0).block(5);
            DiagramPass pass = Logic.of(block).newPass();
            Inspector inspector = new Inspector(block);
            boolean[] working = new boolean[groups];
            double[] odds = new double[2 * groups];
            int disagreements = 0;
            for (int trial = 0; trial < 100; trial++) {
                for (int group = 0; group < groups; group++) {
                    working[group] = random.nextInt(100) < trial;
                    odds[2 * group] = working[group] ? 0 : 1;
                    odds[2 * group + 1] = 1 - odds[2 * group];
                }
                disagreements +=
                        pass.probability(DecisionDiagram.WORKS, odds) == (inspector.test(working) ? 1 : 0) ? 0 : 1;
            }
            assertThat(disagreements).as("seed %d", seed).isZero();
        }
    }

    private static void checkStates(Block block, Logic logic, TruthTable table) {
        Inspector inspector = new Inspector(block);
        DecisionDiagram diagram = logic.diagram();
        boolean[][] found = new boolean[3][table.works.length];
        boolean[] working = new boolean[table.groups];
        for (int state = 0; state < table.works.length; state++) {
            for (int group = 0; group < working.length; group++) {
                working[group] = (state >> group & 1) == 1;
            }
            int node = diagram.root();
            for (int level = 0; level < diagram.depth(); level++) {
                node = diagram.level(level)
                        .children(working[diagram.level(level).group()])[node];
            }
            found[0][state] = inspector.test(working);
            found[1][state] = node == DecisionDiagram.WORKS;
            found[2][state] = works(logic.modules(), state);
        }
        assertThat(found).isDeepEqualTo(new boolean[][] {table.works, table.works, table.works});
        assertThat(logic.modules().groups()).doesNotHaveDuplicates();
        for (ModuleTree module : logic.modules().bottomUp()) {
            assertThat(module.logic().isMonotone() || !block.isMonotone()).isTrue();
        }
    }

    private static boolean works(ModuleTree module, int state) {
        if (module.group() >= 0) {
            return (state >> module.group() & 1) == 1;
        }
        int parts = 0;
        for (int place = 0; place < module.parts().size(); place++) {
            parts |= works(module.parts().get(place), state) ? 1 << place : 0;
        }
        return module.required() >= 0
                ? Integer.bitCount(parts) >= module.required()
                : TruthTable.works(module.logic(), parts);
    }

    private static void checkProbabilities(Logic logic, TruthTable table, double[] odds) {
        DiagramPass pass = logic.newPass();
        double[] values = new double[2];
        pass.writeProbabilities(RandomBlocks.odds(new Random(1), table.groups), values);
        pass.writeProbabilities(odds, values);
        assertAllDigits(values[0], table.probability(true, odds));
        assertAllDigits(values[1], table.probability(false, odds));
    }

    private static void checkImportance(Logic logic, TruthTable table, double[] odds) {
        Importance importance = logic.newImportance();
        double[] measures = new double[table.groups];
        assertAllDigits(importance.birnbaum(odds, measures), table.probability(false, odds));
        importance.update(odds);
        for (int group = 0; group < table.groups; group++) {
            double[] given = new double[2];
            for (int state = 0; state < 2; state++) {
                double[] certain = odds.clone();
                certain[2 * group + state] = 1;
                certain[2 * group + 1 - state] = 0;
                given[state] = table.probability(false, certain);
            }
            assertAllDigits(importance.ifFailed(group), given[0]);
            assertAllDigits(importance.ifPerfect(group), given[1]);
            assertThat(measures[group])
                    .isEqualTo(importance.birnbaum(group))
                    .isCloseTo(given[0] - given[1], within(1e-12 * (given[0] + given[1])));
        }
    }

    private static void checkSets(Logic logic, TruthTable table, double[] odds) {
        Set<List<Integer>> cuts = table.minimalSets(false);
        assertThat(logic.minimalPaths(1000).sets()).containsExactlyInAnyOrderElementsOf(table.minimalSets(true));
        assertThat(logic.likeliestCuts(odds, 1000).sets()).containsExactlyInAnyOrderElementsOf(cuts);
        ToDoubleFunction<List<Integer>> rarity = cut ->
                cut.stream().mapToDouble(group -> -Math.log(odds[2 * group])).sum();
        assertLeading(logic.likeliestCuts(odds, 4), cuts, rarity);
        assertLeading(logic.shortestCuts(odds, 4), cuts, cut -> 1e4 * cut.size() + rarity.applyAsDouble(cut));
    }

    private static void assertLeading(
            MinimalSets.Listing found, Set<List<Integer>> all, ToDoubleFunction<List<Integer>> weight) {
        List<List<Integer>> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingDouble(weight));
        assertThat(found.finished()).isTrue();
        assertThat(found.sets())
                .hasSize(Math.min(4, all.size()))
                .isSubsetOf(all)
                .doesNotHaveDuplicates();
        for (int rank = 0; rank < found.sets().size(); rank++) {
            assertThat(weight.applyAsDouble(found.sets().get(rank)))
                    .isCloseTo(weight.applyAsDouble(sorted.get(rank)), within(1e-5));
        }
    }

    static void assertAllDigits(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-12 * expected));
    }
}
