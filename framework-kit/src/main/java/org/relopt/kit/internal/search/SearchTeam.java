package org.relopt.kit.internal.search;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.relopt.api.Search;
import org.relopt.api.Team;

/** Lends a search's threads to the model while it prepares its bounds. */
public record SearchTeam(Search<?> search) implements Team {
    @Override
    public boolean isOver() {
        return search.isOver();
    }

    @Override
    public void share(int parts, IntConsumer part) {
        search.parallel(parts, worker -> unlessOver(() -> part.accept(worker.index())));
        checkpoint();
    }

    /** Does work that may give up at a checkpoint, which the host would otherwise take for a fault. */
    public void unlessOver(Runnable work) {
        try {
            checkpoint();
            work.run();
        } catch (CancellationException given) {
            if (!isOver()) {
                throw given;
            }
        }
    }
}
