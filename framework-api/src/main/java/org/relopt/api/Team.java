package org.relopt.api;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;

/**
 * The threads of a search, lent to a model for long work such as {@link Branching#prepare}. A lambda that says when to
 * give up is a team of one thread.
 */
@FunctionalInterface
public interface Team {
    /** Whether the work should be given up. Any thread may ask, and once true it stays so. */
    boolean isOver();

    /** Throws {@link CancellationException} once {@link #isOver}. Long work calls it often. */
    default void checkpoint() {
        if (isOver()) {
            throw new CancellationException();
        }
    }

    /**
     * Does the parts numbered from 0, in any order and perhaps at the same time, and waits for them all. What they
     * wrote is then visible to the caller. If a part gives up at a {@link #checkpoint}, so does this call. A part must
     * not share work in turn.
     */
    default void share(int parts, IntConsumer part) {
        for (int index = 0; index < parts; index++) {
            part.accept(index);
        }
    }
}
