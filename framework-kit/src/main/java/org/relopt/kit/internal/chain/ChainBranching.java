package org.relopt.kit.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Preparation;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Team;

/**
 * The tree of a problem's chain, bounded by {@link CompletionTable}s and by what the model adds.
 *
 * @param <G> the genome
 */
public final class ChainBranching<G> implements Branching<G> {
    /** A bound from the model's own mathematics. */
    @FunctionalInterface
    public interface OwnBound {
        /**
         * Prepares it, if it is worth having.
         *
         * @param tabled whether the chain is small enough for a table
         */
        Optional<Supplier<ChainBound>> prepare(CompiledChain<?> chain, boolean tabled, Team team);
    }

    private final Preparation<Supplier<Cursor<G>>> cursors;

    /** Nothing is asked of the problem until a cursor is needed. */
    public ChainBranching(Problem<G, ?> problem, Goal goal, OwnBound own) {
        cursors = new Preparation<>(team -> {
            CompiledChain<G> chain = new CompiledChain<>(
                    problem.chain().orElseThrow(), problem.metrics(), new Ranking(problem.metrics(), goal));
            List<Supplier<ChainBound>> bounds = new ArrayList<>(chain.tables(CompiledChain.MOST_WORK, team));
            own.prepare(chain, !bounds.isEmpty(), team).ifPresent(bounds::add);
            return () -> chain.newCursor(bounds);
        });
    }

    @Override
    public void prepare(Team team) {
        cursors.attempt(team);
    }

    @Override
    public Cursor<G> newCursor() {
        return cursors.get().get();
    }
}
