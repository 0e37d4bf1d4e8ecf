package org.relopt.api.encoding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Move;

/** Checks that both encodings' tests use. */
final class Operators {
    private Operators() {}

    /** Runs every operator some times, and judges the results by a validity test of the caller's. */
    static void keepValid(Encoding<int[]> encoding, Predicate<int[]> valid, RandomGenerator random) {
        int[] first = encoding.create();
        int[] second = encoding.create();
        int[] child = encoding.create();
        List<Runnable> operators = List.of(
                () -> encoding.randomize(first, random),
                () -> encoding.randomize(second, random),
                () -> encoding.crossover(first, second, child, random),
                () -> encoding.mutate(child, random),
                () -> encoding.uniformCrossover(first, second, child, random),
                () -> encoding.mutateEach(child, 0.5, random));
        for (int round = 0; round < 10; round++) {
            for (Runnable operator : operators) {
                operator.run();
                assertTrue(valid.test(first) && valid.test(second) && valid.test(child));
            }
        }
        stepSoundly(encoding, encoding.newMove(), valid, random);
    }

    /** Walks by random and numbered steps; each must be valid, be reported and be undone exactly. */
    static void stepSoundly(
            Encoding<int[]> encoding, Move<int[]> move, Predicate<int[]> valid, RandomGenerator random) {
        int[] genome = encoding.create();
        for (int step = 0; step < 200; step++) {
            int[] before = genome.clone();
            boolean moved = (step % 2 == 0 || move.count() == 0)
                    ? move.applyRandom(genome, random)
                    : move.apply(genome, random.nextInt(move.count()));
            if (moved) {
                assertTrue(valid.test(genome), () -> Arrays.toString(before) + " to " + Arrays.toString(genome));
                assertFalse(encoding.same(genome, before));
                int[] changed = IntStream.range(0, move.changedCount())
                        .map(move::changed)
                        .toArray();
                assertEquals(changed.length, IntStream.of(changed).distinct().count());
                int[] patched = before.clone();
                IntStream.of(changed).forEach(position -> patched[position] = genome[position]);
                assertArrayEquals(genome, patched);
                if (random.nextBoolean()) {
                    continue;
                }
                move.undo(genome);
            }
            assertArrayEquals(before, genome);
        }
    }

    static List<List<Integer>> listed(Encoding<int[]> encoding) {
        Enumerable<int[]> listing = encoding.enumerable().orElseThrow();
        List<List<Integer>> all = new ArrayList<>();
        int[] genome = encoding.create();
        listing.first(genome);
        do {
            all.add(boxed(genome));
        } while (listing.next(genome));
        return all;
    }

    static List<List<Integer>> neighbours(Move<int[]> move, int... genome) {
        List<List<Integer>> all = new ArrayList<>();
        for (int number = 0; number < move.count(); number++) {
            if (move.apply(genome, number)) {
                all.add(boxed(genome));
                move.undo(genome);
            }
        }
        return all;
    }

    static List<Integer> boxed(int[] genome) {
        return IntStream.of(genome).boxed().toList();
    }

    /** The bytes allocated by a round of all operators, averaged so that loading their classes rounds to nothing. */
    static long bytesPerRound(Encoding<int[]> encoding) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        RandomGenerator random = new SplittableRandom(1);
        int[] first = encoding.create();
        int[] second = encoding.create();
        int[] child = encoding.create();
        Move<int[]> move = encoding.newMove();
        int rounds = 20_000;
        long before = 0;
        for (int round = -100; round < rounds; round++) {
            before = round == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            encoding.randomize(first, random);
            encoding.crossover(first, second, child, random);
            encoding.mutate(child, random);
            encoding.uniformCrossover(first, child, second, random);
            encoding.mutateEach(second, 0.2, random);
            move.apply(child, round & 15);
            if (move.applyRandom(child, random)) {
                move.undo(child);
            }
        }
        return (threads.getCurrentThreadAllocatedBytes() - before) / rounds;
    }
}
