package org.relopt.api;

/**
 * A finite search space that can be listed. Of designs that differ only by interchangeable parts, one may stand for all.
 *
 * @param <G> the genome
 */
public interface Enumerable<G> {
    /** The number of designs listed, or an upper bound on it. */
    double count();

    /** Overwrites a genome with the first design. */
    void first(G genome);

    /** Advances a listed design to the next one. Returns false after the last, and the genome is then undefined. */
    boolean next(G genome);
}
