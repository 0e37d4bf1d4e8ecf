package org.relopt.api.encoding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.relopt.api.Encoding;
import org.relopt.api.Enumerable;
import org.relopt.api.Move;

/**
 * Orders of the items 0 to n - 1: {@code genome[position]} is the item at that position.
 *
 * <pre>{@code Permutation.ofKinds(0, 0, 1, 2) // four items, of which the first two are interchangeable}</pre>
 *
 * <p>Crossover reorders a fragment of one parent as in the other, and mutation swaps two items. A move is a swap, or a
 * reversal or rotation of a few neighbouring positions.
 */
public final class Permutation implements Encoding<int[]> {
    // Crossover has no scratch space, so it borrows two bits of each of the child's slots.
    private static final int ITEM_MARK = 1 << 31;
    private static final int POSITION_MARK = 1 << 30;
    private static final int MARKS = ITEM_MARK | POSITION_MARK;

    private final int[] kinds;
    private final boolean varied;

    private Permutation(int[] kinds) {
        this.kinds = kinds;
        this.varied = IntStream.of(kinds).anyMatch(kind -> kind != kinds[0]);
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
    public void copy(int[] source, int[] target) {
        System.arraycopy(source, 0, target, 0, source.length);
    }

    /** Whether two orders have the same kind of item at every position. */
    @Override
    public boolean same(int[] first, int[] second) {
        for (int position = 0; position < kinds.length; position++) {
            if (kinds[first[position]] != kinds[second[position]]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isValid(int[] genome) {
        boolean[] seen = new boolean[kinds.length];
        for (int item : genome) {
            if (item < 0 || item >= seen.length || seen[item]) {
                return false;
            }
            seen[item] = true;
        }
        return genome.length == kinds.length;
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
        if (!varied) {
            return;
        }
        int one = random.nextInt(child.length);
        int other = random.nextInt(child.length);
        int from = Math.min(one, other);
        for (int position = Math.max(one, other); position >= from; position--) {
            mark(first, child, position);
        }
        reorderMarked(second, child, from);
    }

    @Override
    public void uniformCrossover(int[] first, int[] second, int[] child, RandomGenerator random) {
        copy(first, child);
        for (int position = 0; position < child.length; position++) {
            if (random.nextBoolean()) {
                mark(first, child, position);
            }
        }
        reorderMarked(second, child, 0);
    }

    private static void mark(int[] first, int[] child, int position) {
        child[position] |= POSITION_MARK;
        child[first[position]] |= ITEM_MARK;
    }

    /** Puts the marked items at the marked positions, none of which is before {@code from}, in the given order. */
    private static void reorderMarked(int[] order, int[] child, int from) {
        int next = from;
        for (int item : order) {
            if ((child[item] & ITEM_MARK) != 0) {
                while ((child[next] & POSITION_MARK) == 0) {
                    next++;
                }
                child[next] = (child[next] & ITEM_MARK) | item;
                next++;
            }
        }
        for (int position = 0; position < child.length; position++) {
            child[position] &= ~MARKS;
        }
    }

    @Override
    public void mutate(int[] genome, RandomGenerator random) {
        if (varied) {
            int one = random.nextInt(genome.length);
            int other = random.nextInt(genome.length);
            while (kinds[genome[one]] == kinds[genome[other]]) {
                other = random.nextInt(genome.length);
            }
            swap(genome, one, other);
        }
    }

    static void swap(int[] genome, int one, int other) {
        int item = genome[one];
        genome[one] = genome[other];
        genome[other] = item;
    }

    static void reverse(int[] genome, int first, int last) {
        for (int left = first, right = last; left < right; left++, right--) {
            swap(genome, left, right);
        }
    }

    @Override
    public Move<int[]> newMove() {
        return new PermutationMove(kinds);
    }

    @Override
    public Optional<Enumerable<int[]>> enumerable() {
        return Optional.of(new Listing());
    }

    /** The distinct sequences of kinds, in lexicographic order. */
    private final class Listing implements Enumerable<int[]> {
        @Override
        public double count() {
            Map<Integer, Integer> alike = new HashMap<>();
            double count = 1;
            for (int item = 0; item < kinds.length; item++) {
                count = count * (item + 1) / alike.merge(kinds[item], 1, Integer::sum);
            }
            return count;
        }

        @Override
        public void first(int[] genome) {
            int[] sorted = IntStream.range(0, kinds.length)
                    .boxed()
                    .sorted(Comparator.comparingInt(Permutation.this::kind))
                    .mapToInt(Integer::intValue)
                    .toArray();
            copy(sorted, genome);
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
            reverse(genome, pivot + 1, genome.length - 1);
            return true;
        }
    }
}
