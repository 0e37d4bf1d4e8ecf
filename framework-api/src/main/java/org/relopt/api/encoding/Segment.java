package org.relopt.api.encoding;

import java.util.random.RandomGenerator;

/**
 * A run of positions in an integer vector that is valid or not on its own: one choice, or one group of counts. Steps
 * keep a valid segment valid. Those that return a boolean return false, having written nothing, if they are not legal.
 */
abstract sealed class Segment permits Choice, CountGroup {
    final int start;
    final int end;

    Segment(int start, int end) {
        this.start = start;
        this.end = end;
    }

    abstract boolean holds(int[] genome);

    /** Narrows its ranges without losing a valid setting, and returns false if it finds that they hold none. */
    abstract boolean narrow(int[] low, int[] high);

    /** Makes any values valid. */
    abstract void repair(int[] genome, RandomGenerator random);

    /**
     * Draws a start.
     *
     * @param plenty about how many of its largest units a group should be worth
     * @param density the probability that a choice between two values takes the higher
     */
    abstract void randomize(int[] genome, double plenty, double density, RandomGenerator random);

    /** The units that a position stands for. */
    abstract int units(int[] genome, int position);

    /** Adds (+1) or removes (-1) one unit at a position. */
    abstract boolean step(int[] genome, int position, int direction, Edits edits);

    /** Adds (+1) or removes (-1) units at a likely position. */
    abstract boolean stepAnywhere(int[] genome, int direction, RandomGenerator random, Edits edits);

    /** Makes any one small change. It may turn out to change nothing. */
    abstract void vary(int[] genome, RandomGenerator random, Edits edits);

    /** How many numbered alternatives each position has, beyond single steps. */
    abstract int alternatives();

    /** Changes to one of a position's numbered alternatives. */
    abstract boolean alter(int[] genome, int position, int alternative, Edits edits);

    /** Whether it has only one valid setting. */
    abstract boolean isFixed();

    /** How many valid settings it has. */
    abstract double count();

    /** Writes the first valid setting. */
    abstract void first(int[] genome);

    /** Advances to the next valid setting, or returns false after the last. */
    abstract boolean next(int[] genome);
}
