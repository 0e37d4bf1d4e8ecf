package org.relopt.api.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void operatorsKeepOrdersValidAtEveryLength() {
        for (int trial = 0; trial < 100; trial++) {
            Permutation encoding = Permutation.ofKinds(
                    random.ints(trial % 13, 0, 1 + trial % 7).toArray());
            Operators.keepValid(
                    encoding,
                    genome -> Arrays.equals(IntStream.of(genome).sorted().toArray(), encoding.create()),
                    random);
        }
    }

    @Test
    void crossoverReordersAFragmentAsInTheSecondParent() {
        Set<List<Integer>> children = new HashSet<>();
        int[] child = new int[4];
        for (int trial = 0; trial < 300; trial++) {
            Permutation.of(4).crossover(new int[] {0, 1, 2, 3}, new int[] {3, 1, 0, 2}, child, random);
            children.add(Operators.boxed(child));
        }
        assertThat(children)
                .containsExactlyInAnyOrder(
                        List.of(0, 1, 2, 3),
                        List.of(1, 0, 2, 3),
                        List.of(0, 1, 3, 2),
                        List.of(0, 3, 1, 2),
                        List.of(3, 1, 0, 2));
    }

    @Test
    void mutationSwapsItemsOfDifferentKinds() {
        Permutation encoding = Permutation.ofKinds(7, 7, 7, 7, 2);
        for (int trial = 0; trial < 50; trial++) {
            int[] genome = encoding.create();
            encoding.mutate(genome, random);
            assertThat(genome[genome[4]]).isEqualTo(4);
            assertThat(genome[4]).isNotEqualTo(4);
        }
    }

    @Test
    void numberedStepsHoldEverySwapOnceAndShortInsertions() {
        for (int length = 2; length <= 7; length++) {
            Permutation encoding = Permutation.of(length);
            List<List<Integer>> neighbours = Operators.neighbours(encoding.newMove(), encoding.create());
            assertThat(neighbours).doesNotHaveDuplicates();
            assertThat(neighbours)
                    .filteredOn(order -> order.stream()
                                    .filter(item -> order.indexOf(item) != item)
                                    .count()
                            == 2)
                    .hasSize(length * (length - 1) / 2);
        }
        assertThat(Operators.neighbours(Permutation.of(4).newMove(), 0, 1, 2, 3))
                .contains(List.of(1, 2, 3, 0), List.of(2, 0, 1, 3), List.of(3, 2, 1, 0));
        assertThat(Permutation.of(100_000).newMove().count()).isPositive();
    }

    @Test
    void listsEachSequenceOfKindsOnce() {
        Permutation encoding = Permutation.ofKinds(5, 1, 5, 1, 3);
        assertThat(Operators.listed(encoding))
                .map(order -> order.stream().map(encoding::kind).toList())
                .doesNotHaveDuplicates()
                .hasSize(30);
        assertThat(encoding.enumerable().orElseThrow().count()).isEqualTo(30);
        assertThat(Operators.listed(Permutation.of(0))).containsExactly(List.of());
    }

    @Test
    void refusesWhatIsNoOrder() {
        assertThat(List.of(new int[] {0, 0}, new int[] {0, 2}, new int[] {-1, 0}, new int[] {0}))
                .noneMatch(Permutation.of(2)::isValid);
    }

    @Test
    void operatorsAllocateNothing() {
        assertThat(Operators.bytesPerRound(Permutation.of(12))).isZero();
    }
}
