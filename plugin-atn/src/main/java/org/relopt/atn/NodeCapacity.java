package org.relopt.atn;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relopt.api.InputException;
import org.relopt.api.encoding.IntegerVector;

/** The rule that no node holds more than {@code maxPerNode} elements. */
final class NodeCapacity implements IntegerVector.Rule {
    private static final int NONE = -1;
    private static final int MOST_NAMES_SHOWN = 10;

    // The rows of a thread's scratch space, which is plain arrays so that it keeps no plugin class alive.
    private static final int LOAD = 0;
    private static final int FIRST_OCCUPANT = 1;
    private static final int NEXT_OCCUPANT = 2;
    private static final int ARRIVAL = 3;
    private static final int QUEUE = 4;

    private final Network network;
    private final int capacity;

    @SuppressWarnings("ThreadLocalUsage") // Its size depends on the network, and all threads share one rule.
    private final ThreadLocal<int[][]> scratch;

    /** Refuses a network whose elements cannot all be placed. */
    NodeCapacity(Network network) {
        this.network = network;
        this.capacity = network.maxPerNode();
        int length = Math.max(network.sites(), network.choices().length);
        this.scratch = ThreadLocal.withInitial(() -> new int[QUEUE + 1][length]);
        repair(Arrays.stream(network.choices()).mapToInt(sites -> sites[0]).toArray(), new SplittableRandom(0));
    }

    @Override
    public boolean holds(int[] genome) {
        int[] load = scratch.get()[LOAD];
        Arrays.fill(load, 0);
        for (int site : genome) {
            if (++load[site] > capacity) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void repair(int[] genome, RandomGenerator random) {
        int[][] space = scratch.get();
        int[] load = space[LOAD];
        Arrays.fill(load, 0);
        for (int site : genome) {
            load[site]++;
        }
        for (int site = 0; site < network.sites(); site++) {
            while (load[site] > capacity) {
                relieve(site, genome, space, random);
            }
        }
    }

    /** Shifts elements along a shortest path from a crowded site to one with room. */
    private void relieve(int crowded, int[] genome, int[][] space, RandomGenerator random) {
        listOccupants(genome, space, random.nextInt(genome.length));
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
                            return;
                        }
                    }
                }
            }
        }
        throw overbooked(Arrays.copyOf(queue, end), space[LOAD]);
    }

    private static void listOccupants(int[] genome, int[][] space, int start) {
        Arrays.fill(space[FIRST_OCCUPANT], NONE);
        for (int step = 0; step < genome.length; step++) {
            int element = (start + step) % genome.length;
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
