package org.relopt.complexnet.internal.bound;

import java.util.Optional;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Preparation;
import org.relopt.api.Team;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.kit.internal.branching.MonotoneBranching;

/** Branches on whole mixes where the goal wants reliability and they can be listed, and otherwise on ranges of counts. */
public final class ComplexNetBranching implements Branching<int[]> {
    private final OpenInstance problem;
    private final Goal goal;
    private final Preparation<Optional<MixTree>> tree;

    public ComplexNetBranching(OpenInstance problem, Goal goal) {
        this.goal = goal;
        this.problem = problem;
        tree = new Preparation<>(team -> MixTree.plan(problem, team::checkpoint));
    }

    @Override
    public void prepare(Team team) {
        tree.attempt(team);
    }

    @Override
    public synchronized Cursor<int[]> newCursor() {
        return tree.get()
                .<Cursor<int[]>>map(MixCursor::new)
                .orElseGet(
                        () -> MonotoneBranching.of(problem, goal).orElseThrow().newCursor());
    }
}
