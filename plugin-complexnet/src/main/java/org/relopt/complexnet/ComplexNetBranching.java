package org.relopt.complexnet;

import java.util.Optional;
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
    public Cursor<int[]> newCursor() {
        Optional<MixTree> mixes = tree();
        return mixes.isPresent() ? new MixCursor(mixes.get()) : new RangeCursor(problem);
    }

    private synchronized Optional<MixTree> tree() {
        if (!prepared) {
            tree = MixTree.plan(problem).orElse(null);
            prepared = true;
        }
        return Optional.ofNullable(tree);
    }
}
