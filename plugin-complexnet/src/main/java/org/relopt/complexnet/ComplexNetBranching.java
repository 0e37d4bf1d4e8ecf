package org.relopt.complexnet;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;

/** Branches on whole mixes where the goal wants reliability and they can be listed, and otherwise on ranges of counts. */
final class ComplexNetBranching implements Branching<int[]> {
    private final ComplexNetProblem problem;
    private boolean prepared;
    private @Nullable MixTree tree;

    ComplexNetBranching(ComplexNetProblem problem) {
        this.problem = problem;
    }

    @Override
    public synchronized void prepare(BooleanSupplier isOver) {
        if (prepared) {
            return;
        }
        Runnable checkpoint = () -> {
            if (isOver.getAsBoolean()) {
                throw new CancellationException();
            }
        };
        try {
            tree = MixTree.plan(problem, checkpoint).orElse(null);
            prepared = true;
        } catch (CancellationException over) {
            // Nothing is kept, so a later call starts afresh and plans the same tree.
        }
    }

    @Override
    public synchronized Cursor<int[]> newCursor() {
        prepare(() -> false);
        return tree == null ? new RangeCursor(problem) : new MixCursor(tree);
    }
}
