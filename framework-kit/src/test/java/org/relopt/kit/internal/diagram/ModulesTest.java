package org.relopt.kit.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.kit.internal.diagram.formula.ModuleTree;

/** The modules are found however the structure is written. */
class ModulesTest {
    /** As {@code k(parts)}, or {@code ?(parts)} where the logic is more than k-out-of-n, with the parts sorted. */
    private static String shape(ModuleTree module) {
        String prefix = module.required() < 0 ? "?(" : module.required() + "(";
        return module.group() >= 0
                ? String.valueOf(module.group())
                : module.parts().stream()
                        .map(ModulesTest::shape)
                        .sorted()
                        .collect(Collectors.joining(" ", prefix, ")"));
    }

    private static Block links(int... ends) {
        List<Network.Link> links = new ArrayList<>();
        for (int link = 0; link < ends.length / 2; link++) {
            links.add(new Network.Link(ends[2 * link], ends[2 * link + 1], Block.group(link), false));
        }
        return Block.network(new Network(links, List.of(), List.of(0, 1)));
    }

    @Test
    void aSharedGroupKeepsItsUsersTogether() {
        Block block = Block.series(List.of(
                Block.atLeast(2, Block.groups(0, 1, 2)),
                Block.atLeast(2, Block.groups(3, 4, 5)),
                Block.series(List.of(Block.group(6), Block.atLeast(2, Block.groups(2, 7, 8))))));
        assertThat(shape(ModuleTree.of(block))).isEqualTo("3(2(3 4 5) 6 ?(0 1 2 7 8))");
    }

    @Test
    void aNetworkFallsApartAtItsCutNodesAndLosesItsDeadEnds() {
        // A bridge from 0 to 4 with a doubled tie, two routes from 4 to 1, and a spur.
        Block block = links(0, 2, 0, 3, 2, 4, 3, 4, 2, 3, 3, 2, 4, 1, 4, 5, 5, 1, 5, 6);
        assertThat(shape(ModuleTree.of(block))).isEqualTo("2(1(2(7 8) 6) ?(0 1 1(4 5) 2 3))");
    }

    @Test
    void thePathsOfASeriesParallelSystemGiveItBack() {
        for (int seed = 0; seed < 100; seed++) {
            Block block = seriesParallel(new Random(seed * 7919L), 0, 12, seed % 2 == 0);
            List<List<Integer>> paths =
                    new ArrayList<>(Logic.of(block).minimalPaths(1000).sets());
            paths.add(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
            assertThat(shape(ModuleTree.of(Block.paths(paths)))).isEqualTo(shape(ModuleTree.of(block)));
        }
    }

    private static Block seriesParallel(Random random, int from, int to, boolean series) {
        if (to - from == 1) {
            return Block.group(from);
        }
        int middle = random.nextInt(from + 1, to);
        return Block.atLeast(
                series ? 2 : 1,
                List.of(
                        seriesParallel(random, from, middle, random.nextBoolean()),
                        seriesParallel(random, middle, to, !series)));
    }
}
