package org.relopt.complexnet;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.relopt.api.Branching;
import org.relopt.api.Preparation;

/** Branches on whole mixes where the goal wants reliability and they can be listed, and otherwise on ranges of counts. */
final class ComplexNetBranching implements Branching<int[]> {
    private final ComplexNetProblem problem;
    private final Preparation<Optional<MixTree>> tree;

    ComplexNetBranching(ComplexNetProblem problem) {
        this.problem = problem;
        tree = new Preparation<>(checkpoint -> MixTree.plan(problem, checkpoint));
    }

    @Override
    public void prepare(BooleanSupplier isOver) {
        tree.attempt(isOver);
    }

    @Override
    public synchronized Cursor<int[]> newCursor() {
        return tree.get().<Cursor<int[]>>map(MixCursor::new).orElseGet(() -> new RangeCursor(problem));
    }
}
