package org.relopt.api;

import java.util.random.RandomGenerator;

/**
 * A step to a neighbouring design, made in place so that its cost does not depend on the genome's length. One object
 * is used again and again by one thread, and describes the step that it made last.
 *
 * @param <G> the genome
 */
public interface Move<G> {
    /** Makes a random step. Returns false, leaving the genome as it was, if it found none this time. */
    boolean applyRandom(G genome, RandomGenerator random);

    /** How many steps {@link #apply} knows by number; 0 if the neighbourhood cannot be listed. */
    default int count() {
        return 0;
    }

    /**
     * Makes the step with this number, from 0 to below {@link #count}. Returns false, leaving the genome as it was, if
     * that step is not legal for this genome or changes nothing.
     */
    default boolean apply(G genome, int number) {
        return false;
    }

    /** Takes back the last step. */
    void undo(G genome);

    /** How many positions the last step may have changed. */
    int changedCount();

    /** One of those positions, for an index from 0 to below {@link #changedCount}. None is listed twice. */
    int changed(int index);
}
