package org.relopt.kit.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A state-space relaxation of the stock (Christofides, Mingozzi and Toth 1981). Similar kinds share a pool, and a
 * <em>remainder</em> says how many items of each pool are left, as one number with a digit for each. With a pool for each
 * kind nothing is lost.
 */
final class Pools {
    private static final int MOST_REMAINDERS = 1 << 22;

    private final int[] sizes;
    private final int[] strideOfKind;
    private final int[] radixOfKind;
    private final double remainders;

    private Pools(Stock stock, List<int[]> pools) {
        sizes = new int[pools.size()];
        strideOfKind = new int[stock.kinds() + 1];
        radixOfKind = new int[stock.kinds()];
        double stride = 1;
        for (int pool = 0; pool < sizes.length; pool++) {
            sizes[pool] = Arrays.stream(pools.get(pool)).map(stock::count).sum();
            for (int kind : pools.get(pool)) {
                strideOfKind[kind] = (int) stride;
                radixOfKind[kind] = sizes[pool] + 1;
            }
            stride *= sizes[pool] + 1;
        }
        remainders = stride;
    }

    /** One pool, so that only the number of items counts. */
    static Pools one(Stock stock) {
        return new Pools(stock, List.of(IntStream.range(0, stock.kinds()).toArray()));
    }

    /** A pool for each kind. */
    static Pools exact(Stock stock) {
        return new Pools(
                stock,
                IntStream.range(0, stock.kinds())
                        .mapToObj(kind -> new int[] {kind})
                        .toList());
    }

    /** Splits one pool again and again while that is affordable. Kinds are alike as far as their keys are near. */
    static Pools finest(Stock stock, double[] keys, Predicate<Pools> isAffordable) {
        int[] kinds = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(kind -> keys[kind]))
                .mapToInt(Integer::intValue)
                .toArray();
        Pools finest = one(stock);
        TreeSet<Integer> cuts = new TreeSet<>(List.of(0, kinds.length));
        while (cuts.size() <= kinds.length) {
            cuts.add(nextCut(stock, kinds, keys, List.copyOf(cuts)));
            List<int[]> pools = new ArrayList<>();
            int from = 0;
            for (int to : cuts.tailSet(1)) {
                pools.add(Arrays.copyOfRange(kinds, from, to));
                from = to;
            }
            Pools finer = new Pools(stock, pools);
            if (!finer.areNumbered() || !isAffordable.test(finer)) {
                break;
            }
            finest = finer;
        }
        return finest;
    }

    /** The cut with the greatest n₁·n₂/(n₁ + n₂)·(mean₁ − mean₂)², which takes most off the variance within pools. */
    private static int nextCut(Stock stock, int[] kinds, double[] keys, List<Integer> cuts) {
        int last = kinds.length - 1;
        // A numerous extreme, such as empty places, goes first: each of it would pass for the best of its pool.
        if (cuts.size() == 2 && Math.max(stock.count(kinds[0]), stock.count(kinds[last])) > 1) {
            return stock.count(kinds[0]) > stock.count(kinds[last]) ? 1 : last;
        }
        double[] items = new double[kinds.length + 1];
        double[] sums = new double[kinds.length + 1];
        for (int rank = 0; rank < kinds.length; rank++) {
            items[rank + 1] = items[rank] + stock.count(kinds[rank]);
            sums[rank + 1] = sums[rank] + stock.count(kinds[rank]) * keys[kinds[rank]];
        }
        int best = -1;
        double greatest = 0;
        for (int pool = 1; pool < cuts.size(); pool++) {
            int from = cuts.get(pool - 1);
            int to = cuts.get(pool);
            for (int cut = from + 1; cut < to; cut++) {
                double below = items[cut] - items[from];
                double above = items[to] - items[cut];
                double apart = (sums[to] - sums[cut]) / above - (sums[cut] - sums[from]) / below;
                double gain = below * above / (below + above) * apart * apart;
                if (best < 0 || gain > greatest) {
                    greatest = gain;
                    best = cut;
                }
            }
        }
        return best;
    }

    /** Whether the remainders are few enough to be numbered. No other method may be used unless they are. */
    boolean areNumbered() {
        return remainders <= MOST_REMAINDERS;
    }

    /** The number of remainders. That of the whole stock is the last, and that of a whole design is 0. */
    int remainders() {
        return (int) remainders;
    }

    /** What a move takes off the remainder. */
    int stride(int move) {
        return strideOfKind[move];
    }

    boolean allows(int remainder, int move) {
        return move == radixOfKind.length || remainder / strideOfKind[move] % radixOfKind[move] > 0;
    }

    int itemsLeft(int remainder) {
        int items = 0;
        int rest = remainder;
        for (int size : sizes) {
            items += rest % (size + 1);
            rest /= size + 1;
        }
        return items;
    }

    /** For each number of items, how many remainders have so many left: the coefficients of Π (1 + z + … + z^size). */
    int[] countsByItems() {
        int[] counts = {1};
        for (int size : sizes) {
            int[] product = new int[counts.length + size];
            for (int items = 0; items < counts.length; items++) {
                for (int more = 0; more <= size; more++) {
                    product[items + more] += counts[items];
                }
            }
            counts = product;
        }
        return counts;
    }
}
