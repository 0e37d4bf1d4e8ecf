package org.relopt.api;

import java.util.random.RandomGenerator;

/** The move of an encoding that has none of its own. */
final class MutationMove<G> implements Move<G> {
    private final Encoding<G> encoding;
    private final G before;

    MutationMove(Encoding<G> encoding) {
        this.encoding = encoding;
        this.before = encoding.create();
    }

    @Override
    public boolean applyRandom(G genome, RandomGenerator random) {
        encoding.copy(genome, before);
        encoding.mutate(genome, random);
        return !encoding.same(genome, before);
    }

    @Override
    public void undo(G genome) {
        encoding.copy(before, genome);
    }

    @Override
    public int changedCount() {
        return encoding.length();
    }

    @Override
    public int changed(int index) {
        return index;
    }
}
