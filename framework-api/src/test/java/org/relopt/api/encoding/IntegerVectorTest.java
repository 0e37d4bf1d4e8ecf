package org.relopt.api.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntegerVectorTest {
    private static final int HUGE = Integer.MAX_VALUE;

    private final SplittableRandom random = new SplittableRandom(1);

    /** No two positions are equal; values are 0 to 3. */
    private static final class AllDifferent implements IntegerVector.Rule {
        @Override
        public boolean holds(int[] genome) {
            return IntStream.of(genome).distinct().count() == genome.length;
        }

        @Override
        public void repair(int[] genome, RandomGenerator random) {
            while (!holds(genome)) {
                genome[random.nextInt(genome.length)] = random.nextInt(4);
            }
        }
    }

    private static IntegerVector pumps(boolean mixing) {
        return IntegerVector.builder()
                .group(1, 8, mixing)
                .count(0, 8, 100)
                .count(0, 8, 25)
                .endGroup()
                .choice(0, 1)
                .build();
    }

    @Test
    void randomLayoutsAgreeWithBruteForce() {
        for (int trial = 0; trial < 300; trial++) {
            int versions = random.nextInt(4);
            int[] min = random.ints(versions, 0, 5).map(lot -> lot / 4).toArray();
            int[] max = IntStream.of(min).map(low -> low + random.nextInt(4)).toArray();
            int minTotal = random.nextInt(-1, 4);
            int maxTotal = trial % 5 == 0 ? HUGE : random.nextInt(7);
            boolean mixing = random.nextBoolean();
            Predicate<int[]> valid = genome -> {
                int total = Arrays.stream(genome, 0, versions).sum();
                long used =
                        Arrays.stream(genome, 0, versions).filter(n -> n > 0).count();
                return IntStream.range(0, versions).allMatch(v -> min[v] <= genome[v] && genome[v] <= max[v])
                        && minTotal <= total
                        && total <= maxTotal
                        && (mixing || used <= 1)
                        && Set.of(0, 2, 3).contains(genome[versions])
                        && Set.of(1, 2).contains(genome[versions + 1]);
            };
            IntegerVector.Builder builder = IntegerVector.builder().group(minTotal, maxTotal, mixing);
            IntStream.range(0, versions).forEach(v -> builder.count(min[v], max[v], random.nextInt(4)));
            List<int[]> all = vectors(versions + 2);
            if (all.stream().noneMatch(valid)) {
                assertThatIllegalArgumentException().isThrownBy(builder::endGroup);
            } else {
                check(builder.endGroup().choice(0, 2, 3).count(1, 2).build(), all, valid);
            }
        }
    }

    /** Every vector of values from 0 to 4. */
    private static List<int[]> vectors(int length) {
        List<int[]> all = new ArrayList<>();
        for (int code = 0; code < Math.pow(5, length); code++) {
            int[] genome = new int[length];
            for (int position = 0, rest = code; position < length; position++, rest /= 5) {
                genome[position] = rest % 5;
            }
            all.add(genome);
        }
        return all;
    }

    private void check(IntegerVector encoding, List<int[]> all, Predicate<int[]> valid) {
        List<List<Integer>> wanted =
                all.stream().filter(valid).map(Operators::boxed).toList();
        assertThat(Operators.listed(encoding)).containsExactlyInAnyOrderElementsOf(wanted);
        assertThat(encoding.enumerable().orElseThrow().count()).isEqualTo(wanted.size());
        assertThat(all).allMatch(genome -> {
            int[] repaired = genome.clone();
            encoding.repair(repaired, random);
            return valid.test(repaired)
                    && encoding.isValid(genome) == valid.test(genome)
                    && Arrays.equals(genome, repaired) == valid.test(genome);
        });
        Operators.keepValid(encoding, valid, random);
        Operators.stepSoundly(encoding, encoding.newAdditionMove(), valid, random);
        long units = encoding.units(encoding.create());
        Operators.stepSoundly(
                encoding, encoding.newShiftMove(), valid.and(genome -> encoding.units(genome) == units), random);
    }

    @Test
    void keepsARule() {
        IntegerVector encoding = IntegerVector.builder()
                .choice(0, 1, 2, 3)
                .choice(0, 1, 2, 3)
                .choice(0, 1, 2, 3)
                .rule(new AllDifferent())
                .build();
        Operators.keepValid(encoding, new AllDifferent()::holds, random);
        assertThat(Operators.listed(encoding)).doesNotHaveDuplicates().hasSize(24);
        assertThat(Operators.neighbours(encoding.newMove(), 0, 1, 3)).contains(List.of(3, 1, 0), List.of(2, 1, 3));
    }

    @Test
    void hugeBoundsDoNotOverflow() {
        IntegerVector encoding = IntegerVector.builder()
                .group(HUGE - 1, HUGE, true)
                .count(0, HUGE, 1e-300)
                .count(0, HUGE, 1e300)
                .endGroup()
                .group(1, HUGE, false)
                .count(0, HUGE, 0)
                .count(0, HUGE, 3)
                .endGroup()
                .count(Integer.MIN_VALUE, HUGE)
                .build();
        for (int trial = 0; trial < 20; trial++) {
            Operators.keepValid(encoding, encoding::isValid, random);
        }
        int[] genome = {HUGE, HUGE, HUGE, HUGE, HUGE};
        encoding.repair(genome, random);
        assertThat((long) genome[0] + genome[1]).isEqualTo(HUGE);
        assertThat(encoding.enumerable().orElseThrow().count()).isEqualTo((2.0 * HUGE + 1) * (2.0 * HUGE) * 0x1p32);
    }

    @Test
    void vectorsWithOneDesignHaveNoMove() {
        for (IntegerVector encoding : List.of(
                IntegerVector.builder().build(),
                IntegerVector.builder().count(2, 2).build(),
                IntegerVector.builder().choice(5).build())) {
            Operators.keepValid(encoding, genome -> Arrays.equals(genome, encoding.create()), random);
            assertThat(encoding.newMove().count()).isZero();
            assertThat(Operators.listed(encoding)).hasSize(1);
        }
    }

    @Test
    void tradesUnitsAtEqualSize() {
        assertThat(Operators.neighbours(pumps(true).newMove(), 0, 4, 0))
                .contains(List.of(1, 0, 0), List.of(1, 3, 0), List.of(0, 5, 0), List.of(0, 3, 1));
        assertThat(Operators.neighbours(pumps(true).newMove(), 2, 0, 0)).contains(List.of(1, 4, 0), List.of(0, 8, 0));
        assertThat(Operators.neighbours(pumps(false).newMove(), 2, 0, 0))
                .contains(List.of(0, 8, 0))
                .doesNotContain(List.of(1, 4, 0));
        assertThat(Operators.neighbours(pumps(true).newAdditionMove(), 1, 0, 1))
                .containsExactly(List.of(2, 0, 1), List.of(1, 1, 1));
    }

    @Test
    void mutationStepsAChoiceToAnAdjacentValue() {
        IntegerVector encoding = IntegerVector.builder().choice(1, 4, 6, 9, 12).build();
        Set<Integer> reached = new HashSet<>();
        for (int trial = 0; trial < 50; trial++) {
            int[] genome = {6};
            encoding.mutate(genome, random);
            reached.add(genome[0]);
        }
        assertThat(reached).containsExactlyInAnyOrder(4, 9);
    }

    @Test
    void crossoverCopiesOneFragment() {
        IntegerVector encoding =
                IntegerVector.builder().choice(0, 1).choice(0, 1).choice(0, 1).build();
        Set<List<Integer>> children = new HashSet<>();
        int[] child = new int[3];
        for (int trial = 0; trial < 200; trial++) {
            encoding.crossover(new int[3], new int[] {1, 1, 1}, child, random);
            children.add(Operators.boxed(child));
        }
        assertThat(children).hasSize(6).doesNotContain(List.of(1, 0, 1), List.of(0, 0, 0));
    }

    @Test
    void randomStartsHoldFewUnits() {
        IntegerVector.Builder builder = IntegerVector.builder().group(1, HUGE, true);
        IntStream.range(0, 10).forEach(version -> builder.count(0, 1000));
        IntegerVector encoding = builder.endGroup().build();
        int[] genome = encoding.create();
        long[] units = new long[101];
        for (int trial = 0; trial < units.length; trial++) {
            encoding.randomize(genome, random);
            units[trial] = encoding.units(genome);
        }
        Arrays.sort(units);
        assertThat(units[50]).isBetween(2L, 4L);
    }

    @Test
    void refusesMisuse() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IntegerVector.builder().count(3, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> IntegerVector.builder().choice(2, 1));
        assertThatIllegalStateException().isThrownBy(IntegerVector.builder()::endGroup);
        assertThatIllegalStateException().isThrownBy(IntegerVector.builder().group(0, 1, true)::build);
    }

    @Test
    void operatorsAllocateNothing() {
        assertThat(Operators.bytesPerRound(pumps(true))).isZero();
        assertThat(Operators.bytesPerRound(pumps(false))).isZero();
    }

    @Test
    void mostRandomVectorsGiveEveryGroupWhatItNeeds() {
        IntegerVector.Builder builder = IntegerVector.builder();
        for (int group = 0; group < 50; group++) {
            builder.group(0, 5, group % 2 == 0).needs(3).count(0, 4).count(0, 4).endGroup();
        }
        IntegerVector vector = builder.build();
        int[] genome = vector.create();
        assertThat(genome).containsOnly(0);
        int served = 0;
        for (int draw = 0; draw < 200; draw++) {
            vector.randomize(genome, random);
            assertThat(vector.isValid(genome)).isTrue();
            served += IntStream.range(0, 50).allMatch(group -> genome[2 * group] + genome[2 * group + 1] >= 3) ? 1 : 0;
        }
        assertThat(served).isBetween(130, 190);
    }
}
