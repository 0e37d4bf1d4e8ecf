package org.relopt.atn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.atn.AtnInstance.Transmitter;
import org.relopt.atn.internal.network.NetworkReader;

class NodeCapacityTest {
    /** Of the 20! placements only one has no crowded node, and it is the last in their order. */
    @Test
    void listsTheOnlyDesignWithoutVisitingTheCrowdedOnes() {
        int size = 20;
        List<Transmitter> rows = new ArrayList<>();
        for (int element = 0; element < size; element++) {
            for (int node = 0; node < size - element; node++) {
                rows.add(new Transmitter("e" + element, "n" + node, 0.9, Map.of("n" + (node + 1), 0.9)));
            }
        }
        Designs designs = new Designs(new AtnInstance("n0", List.of("n" + size), Optional.of(1), List.of(), rows));

        List<int[]> listed = list(designs.problem.encoding());

        assertThat(listed).hasSize(1);
        assertThat(designs.problem.rows(listed.get(0)))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, size)
                        .mapToObj(element -> new Placement("e" + element, "n" + (size - 1 - element)))
                        .toList());
    }

    @Test
    void listsEveryValidPlacementOnce() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 200; round++) {
            AtnInstance instance = RandomAtn.instance(random, 5, 5);
            Encoding<int[]> encoding = new Designs(instance).problem.encoding();
            List<int[]> all = List.of(new int[][] {{}});
            for (int[] sites : NetworkReader.read(instance).choices()) {
                all = all.stream()
                        .flatMap(start -> IntStream.of(sites)
                                .mapToObj(site -> IntStream.concat(Arrays.stream(start), IntStream.of(site))
                                        .toArray()))
                        .toList();
            }
            assertThat(list(encoding))
                    .containsExactlyElementsOf(
                            all.stream().filter(encoding::isValid).toList());
        }
    }

    private static List<int[]> list(Encoding<int[]> encoding) {
        Enumerable<int[]> listing = encoding.enumerable().orElseThrow();
        List<int[]> listed = new ArrayList<>();
        int[] genome = encoding.create();
        listing.first(genome);
        do {
            listed.add(genome.clone());
        } while (listing.next(genome));
        return listed;
    }
}
