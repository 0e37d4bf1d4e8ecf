package org.relopt.api.encoding;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Enumerable;

/** Orders of the items 0 to n - 1: {@code genome[position]} is the item at that position. */
public final class Permutation extends IntGenes {
    private final int[] kinds;

    private Permutation(int[] kinds) {
        this.kinds = kinds;
    }

    /** Orders of items that all differ. */
    public static Permutation of(int items) {
        return new Permutation(IntStream.range(0, items).toArray());
    }

    /** Orders of items of which those with equal {@code kinds[item]} are interchangeable. */
    public static Permutation ofKinds(int... kinds) {
        return new Permutation(kinds.clone());
    }

    /** The kind of an item. */
    public int kind(int item) {
        return kinds[item];
    }

    @Override
    public int length() {
        return kinds.length;
    }

    @Override
    public int[] create() {
        return IntStream.range(0, kinds.length).toArray();
    }

    @Override
    public boolean isValid(int[] genome) {
        return same(IntStream.of(genome).sorted().toArray(), create());
    }

    @Override
    public void randomize(int[] genome, RandomGenerator random) {
        for (int item = 0; item < genome.length; item++) {
            int position = random.nextInt(item + 1);
            genome[item] = genome[position];
            genome[position] = item;
        }
    }

    @Override
    public void crossover(int[] first, int[] second, int[] child, RandomGenerator random) {
        copy(first, child);
        int from = random.nextInt(child.length);
        int to = from + random.nextInt(child.length - from);
        int next = from;
        for (int item : second) {
            for (int position = from; position <= to; position++) {
                if (first[position] == item) {
                    child[next++] = item;
                }
            }
        }
    }

    @Override
    public void mutate(int[] genome, RandomGenerator random) {
        swap(genome, random.nextInt(genome.length), random.nextInt(genome.length));
    }

    private static void swap(int[] genome, int one, int other) {
        int item = genome[one];
        genome[one] = genome[other];
        genome[other] = item;
    }

    @Override
    public Optional<Enumerable<int[]>> enumerable() {
        return Optional.of(new Enumerable<>() {
            @Override
            public double count() {
                double count = 1;
                for (int item = 0; item < kinds.length; item++) {
                    int kind = kinds[item];
                    count = count
                            * (item + 1)
                            / IntStream.of(kinds)
                                    .limit(item + 1)
                                    .filter(k -> k == kind)
                                    .count();
                }
                return count;
            }

            @Override
            public void first(int[] genome) {
                copy(
                        IntStream.of(create())
                                .boxed()
                                .sorted((a, b) -> Integer.compare(kinds[a], kinds[b]))
                                .mapToInt(item -> item)
                                .toArray(),
                        genome);
            }

            @Override
            public boolean next(int[] genome) {
                int pivot = genome.length - 2;
                while (pivot >= 0 && kinds[genome[pivot]] >= kinds[genome[pivot + 1]]) {
                    pivot--;
                }
                if (pivot < 0) {
                    return false;
                }
                int successor = genome.length - 1;
                while (kinds[genome[successor]] <= kinds[genome[pivot]]) {
                    successor--;
                }
                swap(genome, pivot, successor);
                for (int left = pivot + 1, right = genome.length - 1; left < right; left++, right--) {
                    swap(genome, left, right);
                }
                return true;
            }
        });
    }
}
