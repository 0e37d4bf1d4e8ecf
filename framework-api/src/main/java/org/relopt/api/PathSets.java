package org.relopt.api;

import java.util.List;

/**
 * A system of independent subsystems of redundant units, which works while every subsystem of some path does. A
 * subsystem's units are given as a count for each of its versions.
 *
 * @param <G> the genome
 */
public interface PathSets<G> {
    /** The subsystems. Each resource is the sum of what they use. */
    List<Subsystem> subsystems();

    /**
     * Lists the paths from which no subsystem can be spared, as rising indices into {@link #subsystems}. There may be
     * exponentially many, so nothing is listed until this is called.
     *
     * @throws TooLargeException if they pass the model's stated limit
     */
    List<List<Integer>> minimalPaths();

    /** Overwrites a genome with the design that has {@code units[subsystem][version]}. */
    void write(int[][] units, G genome);

    /** A place for redundant units. */
    interface Subsystem {
        /** How many kinds of unit it can hold. */
        int versions();

        /** The fewest units, of all versions together, that it may have. Adding units while there is room gets there. */
        int minUnits();

        /** Whether one more unit of a version stays in the search space. The goal's limits may still forbid it. */
        boolean hasRoomFor(int version, int[] units);

        /** The probability that it fails with these units. */
        double failure(int[] units);

        /** How much these units use of a {@linkplain Metric.Kind#RESOURCE resource}, given by its metric's index. */
        double use(int metric, int[] units);
    }
}
