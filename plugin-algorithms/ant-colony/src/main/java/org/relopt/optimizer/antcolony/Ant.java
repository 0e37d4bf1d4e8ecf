package org.relopt.optimizer.antcolony;

import java.util.random.RandomGenerator;

/** Builds a design one decision at a time. */
interface Ant {
    /** How many decisions make a design. */
    int decisions();

    /** Overwrites a genome with a valid design. */
    void build(int[] genome, Trails trails, RandomGenerator random);
}
