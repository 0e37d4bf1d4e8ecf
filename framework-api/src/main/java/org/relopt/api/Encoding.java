package org.relopt.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A search space with its operators. Generic optimizers touch genomes only through it, so they run on encodings that
 * they have never seen. The package {@code org.relopt.api.encoding} has permutations, and integer and mixed vectors.
 *
 * <p>All threads share it, so it is immutable. Operators write into genomes that the caller owns, turn valid genomes
 * into valid ones, draw only from the generator they are given, and should allocate nothing.
 *
 * @param <G> the genome
 */
public interface Encoding<G> {
    /** The number of positions in a genome. */
    int length();

    /** A new valid genome, always the same one. */
    G create();

    /** Overwrites {@code target} with {@code source}. */
    void copy(G source, G target);

    /** A new genome equal to {@code source}. */
    default G copyOf(G source) {
        G target = create();
        copy(source, target);
        return target;
    }

    /** Whether two genomes are the same at every position. Interchangeable parts may count as the same. */
    boolean same(G first, G second);

    /** Whether a genome lies in this search space. The goal's limits play no part. */
    boolean isValid(G genome);

    /** Overwrites a genome with a random one that is a sensible start for a search. */
    void randomize(G genome, RandomGenerator random);

    /** Overwrites {@code child}, which is neither parent, with a mix that keeps runs of neighbouring positions. */
    void crossover(G first, G second, G child, RandomGenerator random);

    /** Like {@link #crossover}, but each position chooses its parent independently. */
    default void uniformCrossover(G first, G second, G child, RandomGenerator random) {
        crossover(first, second, child, random);
    }

    /** Makes one small random change, if there is any to make. */
    void mutate(G genome, RandomGenerator random);

    /** Changes each position with the given probability. */
    default void mutateEach(G genome, double probability, RandomGenerator random) {
        for (int position = 0; position < length(); position++) {
            if (random.nextDouble() < probability) {
                mutate(genome, random);
            }
        }
    }

    /** A new move, for one thread of local search. By default it mutates, and undoes that from a copy. */
    default Move<G> newMove() {
        return new MutationMove<>(this);
    }

    /** A listing of the whole search space, if it is finite. */
    default Optional<Enumerable<G>> enumerable() {
        return Optional.empty();
    }
}
