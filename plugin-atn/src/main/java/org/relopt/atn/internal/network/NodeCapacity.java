package org.relopt.atn.internal.network;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relopt.api.InputException;
import org.relopt.api.encoding.IntegerVector;

/** The rule that no node holds more than {@code maxPerNode} elements. */
public final class NodeCapacity implements IntegerVector.Rule {
    private static final int NONE = -1;
    private static final int MOST_NAMES_SHOWN = 10;

    // The rows of a thread's scratch space, which is plain arrays so that it keeps no plugin class alive.
    private static final int LOAD = 0;
    private static final int FIRST_OCCUPANT = 1;
    private static final int NEXT_OCCUPANT = 2;
    private static final int ARRIVAL = 3;
    private static final int QUEUE = 4;
    private static final int TRIAL = 5;

    /** Always draws the same, for a search in which any path will do. */
    private static final RandomGenerator IN_ORDER = () -> 0;

    private final Network network;
    private final int capacity;

    @SuppressWarnings("ThreadLocalUsage") // Its size depends on the network, and all threads share one rule.
    private final ThreadLocal<int[][]> scratch;

    /** Refuses a network whose elements cannot all be placed. */
    public NodeCapacity(Network network) {
        this.network = network;
        this.capacity = network.maxPerNode();
        int length = Math.max(network.sites(), network.choices().length);
        this.scratch = ThreadLocal.withInitial(() -> new int[TRIAL + 1][length]);
        repair(Arrays.stream(network.choices()).mapToInt(sites -> sites[0]).toArray(), new SplittableRandom(0));
    }

    @Override
    public boolean holds(int[] genome) {
        return fits(genome, genome.length, scratch.get()[LOAD]);
    }

    /** Counts the first elements at each site, until one is crowded. */
    private boolean fits(int[] genome, int length, int[] load) {
        Arrays.fill(load, 0);
        for (int element = 0; element < length; element++) {
            if (++load[genome[element]] > capacity) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean canComplete(int[] genome, int length) {
        int[][] space = scratch.get();
        if (!fits(genome, length, space[LOAD])) {
            return false;
        }
        int[] trial = space[TRIAL];
        for (int element = length; element < genome.length; element++) {
            trial[element] = network.choices()[element][0];
            space[LOAD][trial[element]]++;
        }
        return spread(trial, length, space, IN_ORDER) == 0;
    }

    @Override
    public void repair(int[] genome, RandomGenerator random) {
        int[][] space = scratch.get();
        int[] load = space[LOAD];
        Arrays.fill(load, 0);
        for (int site : genome) {
            load[site]++;
        }
        int full = spread(genome, 0, space, random);
        if (full > 0) {
            throw overbooked(Arrays.copyOf(space[QUEUE], full), load);
        }
    }

    /** Relieves every crowded site without moving the first elements. Returns as {@link #relieve} does. */
    private int spread(int[] genome, int pinned, int[][] space, RandomGenerator random) {
        for (int site = 0; site < network.sites(); site++) {
            while (space[LOAD][site] > capacity) {
                listOccupants(genome, pinned, space, random);
                int full = relieve(site, genome, space, random);
                if (full > 0) {
                    return full;
                }
            }
        }
        return 0;
    }

    /**
     * Shifts elements along a shortest path from a crowded site to one with room.
     *
     * @return 0, or if there is no such path, the number of full sites in the queue
     */
    private int relieve(int crowded, int[] genome, int[][] space, RandomGenerator random) {
        int[] arrival = space[ARRIVAL];
        int[] queue = space[QUEUE];
        Arrays.fill(arrival, NONE);
        arrival[crowded] = genome.length;
        queue[0] = crowded;
        int end = 1;
        for (int head = 0; head < end; head++) {
            int element = space[FIRST_OCCUPANT][queue[head]];
            for (; element != NONE; element = space[NEXT_OCCUPANT][element]) {
                int[] sites = network.choices()[element];
                int start = random.nextInt(sites.length);
                for (int step = 0; step < sites.length; step++) {
                    int site = sites[(start + step) % sites.length];
                    if (arrival[site] == NONE) {
                        arrival[site] = element;
                        queue[end++] = site;
                        if (space[LOAD][site] < capacity) {
                            shift(crowded, site, genome, space);
                            return 0;
                        }
                    }
                }
            }
        }
        return end;
    }

    private void listOccupants(int[] genome, int pinned, int[][] space, RandomGenerator random) {
        Arrays.fill(space[FIRST_OCCUPANT], NONE);
        int movable = network.choices().length - pinned;
        int start = random.nextInt(movable);
        for (int step = 0; step < movable; step++) {
            int element = pinned + (start + step) % movable;
            space[NEXT_OCCUPANT][element] = space[FIRST_OCCUPANT][genome[element]];
            space[FIRST_OCCUPANT][genome[element]] = element;
        }
    }

    private static void shift(int crowded, int free, int[] genome, int[][] space) {
        space[LOAD][crowded]--;
        space[LOAD][free]++;
        for (int site = free; site != crowded; ) {
            int element = space[ARRIVAL][site];
            int left = genome[element];
            genome[element] = site;
            site = left;
        }
    }

    /** The elements at these sites may stand nowhere else, and there are too many of them. */
    private InputException overbooked(int[] sites, int[] load) {
        String names = IntStream.of(sites)
                .sorted()
                .limit(MOST_NAMES_SHOWN)
                .mapToObj(network.nodes()::get)
                .collect(Collectors.joining(", ", "", sites.length > MOST_NAMES_SHOWN ? ", ..." : ""));
        return new InputException(
                "maxPerNode",
                "with " + capacity + " at a node the elements cannot all be placed: "
                        + IntStream.of(sites).map(site -> load[site]).sum() + " elements may stand only at "
                        + (sites.length == 1 ? "node " : "the " + sites.length + " nodes ") + names
                        + "; raise maxPerNode, or give them rows at other nodes");
    }
}
