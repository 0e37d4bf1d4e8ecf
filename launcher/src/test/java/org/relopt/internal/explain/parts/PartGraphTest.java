package org.relopt.internal.explain.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.explain.Schematic;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

class PartGraphTest {
    private static Schematic.Group group(int number, int units, int required) {
        return new Schematic.Group("g" + number, List.of(new Schematic.Units("", 0, units)), required);
    }

    private static List<String> singlePoints(Block system, List<Schematic.Group> groups) {
        return new PartGraph(new Schematic(system, groups))
                .singlePoints().stream().map(Part::name).toList();
    }

    private static boolean works(Block block, IntPredicate up) {
        long working = block.parts().stream().filter(part -> works(part, up)).count();
        return switch (block.kind()) {
            case GROUP -> up.test(block.group());
            case NOT -> working == 0;
            case XOR -> (block.parts().size() - working) % 2 == 0;
            default -> working >= block.required();
        };
    }

    @Test
    void singlePointsAreThoseThatTakingAwayOneUnitFinds() {
        Random random = new Random(5);
        int found = 0;
        for (int round = 0; round < 500; round++) {
            int[] units = random.ints(5, 0, 4).toArray();
            int[] required = random.ints(5, 1, 3).toArray();
            List<Block> blocks = new ArrayList<>(Block.groups(0, 1, 2, 3, 4, 0));
            for (int gate = 0; gate < 5; gate++) {
                List<Block> parts =
                        random.ints(3, 0, blocks.size()).mapToObj(blocks::get).toList();
                int kind = random.nextInt(8);
                blocks.add(
                        kind == 0
                                ? Block.not(parts.get(0))
                                : kind == 1 ? Block.xor(parts) : Block.atLeast(1 + kind % 3, parts));
            }
            Block system = blocks.get(blocks.size() - 1);
            List<String> expected = IntStream.range(0, 5)
                    .filter(lost -> units[lost] > 0
                            && works(system, each -> units[each] >= required[each])
                            && !works(system, each -> units[each] - (each == lost ? 1 : 0) >= required[each]))
                    .mapToObj(lost -> "g" + lost)
                    .toList();
            found += expected.size();
            assertThat(singlePoints(
                            system,
                            IntStream.range(0, 5)
                                    .mapToObj(each -> group(each, units[each], required[each]))
                                    .toList()))
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
        assertThat(found).isGreaterThan(50);
    }

    @Test
    void aRingHasNoSinglePointButItsNodesUntilItIsOpen() {
        List<Network.Link> links = IntStream.range(0, 3)
                .mapToObj(link -> new Network.Link(link, (link + 1) % 3, Block.group(link), false))
                .toList();
        Block ring = Block.network(new Network(links, List.of(new Network.Node(1, Block.group(3))), List.of(0, 1, 2)));
        assertThat(singlePoints(ring, List.of(group(0, 1, 1), group(1, 1, 1), group(2, 1, 1), group(3, 1, 1))))
                .containsExactly("g3");
        assertThat(singlePoints(ring, List.of(group(0, 0, 1), group(1, 1, 1), group(2, 2, 1), group(3, 2, 1))))
                .containsExactly("g1");
    }

    @Test
    void aTreeMayBeAnyDepthAndShareAnything() {
        Block block = Block.group(0);
        for (int depth = 0; depth < 20_000; depth++) {
            block = Block.parallel(List.of(block, block));
        }
        assertThat(singlePoints(block, List.of(group(0, 1, 1)))).containsExactly("g0");
    }

    @Test
    void aMissingGroupIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> singlePoints(Block.group(1), List.of(group(0, 1, 1))))
                .withMessageContaining("group 1");
    }
}
