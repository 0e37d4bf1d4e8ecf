package org.relopt.atn;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How finely an {@link Outlook} tells the unplaced elements apart. Similar kinds share a pool, and a <em>stock</em> says
 * how many are left in each pool, as one number with a digit for each. With a pool for each kind nothing is lost.
 */
final class Pools {
    /** Roughly the arithmetic operations, and the numbers, that one outlook may take. */
    private static final double MOST_WORK = 1.5e9;

    private static final double MOST_ENTRIES = 4e6;
    private static final int WORK_OF_A_CALL = 40;
    private static final int MOST_POOLS = 22;
    private static final int LARGEST_GROUP_TOLD_APART = 4;

    /** For each kind, the pool that it is in. */
    final int[] poolOf;

    final int[] sizes;
    final int[] strides;
    private final Fleet fleet;
    private final int largestGroup;

    private Pools(Fleet fleet, int[] similarFirst, int count, int largestGroup) {
        this.fleet = fleet;
        this.largestGroup = largestGroup;
        poolOf = new int[similarFirst.length];
        sizes = new int[count];
        for (int rank = 0; rank < similarFirst.length; rank++) {
            int kind = similarFirst[rank];
            poolOf[kind] = (int) ((long) rank * count / similarFirst.length);
            sizes[poolOf[kind]] += fleet.kinds[kind].length;
        }
        strides = new int[count + 1];
        strides[0] = 1;
        for (int pool = 0; pool < count; pool++) {
            strides[pool + 1] = (int) Math.min(Integer.MAX_VALUE, strides[pool] * (sizes[pool] + 1L));
        }
    }

    /** The finest pools that an outlook can afford, if any. */
    static Optional<Pools> finest(Fleet fleet, StateChain chain, int mostPools) {
        double[] strengths = IntStream.range(0, fleet.kinds.length)
                .mapToDouble(fleet::strength)
                .toArray();
        int[] similarFirst = IntStream.range(0, fleet.kinds.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(kind -> fleet.firstSite(kind) + fleet.lastSite(kind))
                        .thenComparingDouble(kind -> strengths[kind]))
                .mapToInt(Integer::intValue)
                .toArray();
        int most = Math.min(similarFirst.length, Math.min(MOST_POOLS, mostPools));
        for (int group = LARGEST_GROUP_TOLD_APART; group > 0; group--) {
            for (int count = most; count >= Math.min(1, similarFirst.length); count--) {
                Pools pools = new Pools(fleet, similarFirst, count, group);
                if (pools.isAffordable(chain)) {
                    return Optional.of(pools);
                }
            }
        }
        return Optional.empty();
    }

    private boolean isAffordable(StateChain chain) {
        double work = 0;
        double entries = 0;
        for (int site = 0; site < fleet.room.length; site++) {
            Layer layer = chain.layers[site];
            double sending = 0;
            for (int kind : fleet.kindsAt[site]) {
                sending += (groupSizes(site) - 1) * workOf(fleet.emitter(kind, site), layer);
            }
            for (Emitter emitter : fleet.fixedAt[site]) {
                sending += workOf(emitter, layer);
            }
            work += groupSizes(site + 1) * sending;
            entries += (double) groupSizes(site) * layer.length();
        }
        return stocks() * work <= MOST_WORK && stocks() * entries <= MOST_ENTRIES;
    }

    private static double workOf(Emitter emitter, Layer layer) {
        return WORK_OF_A_CALL + layer.active() * (emitter.chances().length + 3.0);
    }

    /** The number of stocks. The last one holds every movable element, and stock 0 none. */
    int stocks() {
        return strides[sizes.length];
    }

    /** What one element of a kind adds to a stock. */
    int share(int kind) {
        return strides[poolOf[kind]];
    }

    boolean holds(int stock, int kind) {
        return stock / share(kind) % (sizes[poolOf[kind]] + 1) > 0;
    }

    /** How many sizes of the group at a site are told apart, from 0. The last stands for all larger ones too. */
    int groupSizes(int site) {
        return site < fleet.room.length ? 1 + Math.min(largestGroup, fleet.room[site]) : 1;
    }
}
