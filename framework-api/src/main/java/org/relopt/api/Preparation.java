package org.relopt.api;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Long work that is done once for all threads and can be given up, as {@link Branching#prepare} calls for.
 *
 * @param <T> what the work yields
 */
public final class Preparation<T> {
    private final Function<Runnable, T> work;
    private @Nullable T result;

    /** The work is given a checkpoint to run often, which throws when the work is to be given up. */
    public Preparation(Function<Runnable, T> work) {
        this.work = work;
    }

    /** Does the work unless it is done, and gives up once {@code isOver} is true. A later call then starts afresh. */
    public void attempt(BooleanSupplier isOver) {
        try {
            result(() -> {
                if (isOver.getAsBoolean()) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException over) {
            // Nothing is kept.
        }
    }

    /** What the work yields, however long that takes. */
    public T get() {
        return result(() -> {});
    }

    private synchronized T result(Runnable checkpoint) {
        if (result == null) {
            result = work.apply(checkpoint);
        }
        return result;
    }
}
