package org.relopt.mssrap;

import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;
import org.relopt.api.Goal;

/**
 * Decides one bank after another. A bank's children are the mixes of its shortlist and, for any others, one child that
 * goes on to decide the units of one version after another.
 */
final class MssRapBranching implements Branching<int[]> {
    private static final int FEWEST_MIXES = 100;
    private static final int MOST_MIXES = 12_000;
    private static final int MIXES_IN_ALL = 60_000;

    private final Plant plant;
    private final Goal goal;
    private @Nullable BankTree tree;

    MssRapBranching(Plant plant, Goal goal) {
        this.plant = plant;
        this.goal = goal;
    }

    @Override
    public synchronized Cursor<int[]> newCursor() {
        if (tree == null) {
            tree = new BankTree(
                    plant, goal, Math.max(FEWEST_MIXES, Math.min(MOST_MIXES, MIXES_IN_ALL / plant.banks.length)));
        }
        return new BankCursor(tree);
    }
}
