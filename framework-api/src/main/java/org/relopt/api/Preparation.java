package org.relopt.api;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Long work that is done once for all threads and can be given up, as {@link Branching#prepare} calls for.
 *
 * @param <T> what the work yields
 */
public final class Preparation<T> {
    private final Function<Team, T> work;
    private @Nullable T result;

    /** The work should call its team's {@link Team#checkpoint} often. */
    public Preparation(Function<Team, T> work) {
        this.work = work;
    }

    /** Does the work unless it is done, and gives up once the team is over. A later call then starts afresh. */
    public void attempt(Team team) {
        try {
            result(team);
        } catch (CancellationException over) {
            // Nothing is kept.
        }
    }

    /** What the work yields, however long that takes. */
    public T get() {
        return result(() -> false);
    }

    private synchronized T result(Team team) {
        if (result == null) {
            result = work.apply(team);
        }
        return result;
    }
}
