package org.relopt.mssrap;

import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Preparation;
import org.relopt.api.Team;

/**
 * Decides one bank after another. A bank's children are the mixes of its shortlist and, for any others, one child that
 * goes on to decide the units of one version after another.
 */
final class MssRapBranching implements Branching<int[]> {
    private static final int FEWEST_MIXES = 100;
    private static final int MOST_MIXES = 12_000;
    private static final int MIXES_IN_ALL = 60_000;

    private final Preparation<BankTree> tree;

    MssRapBranching(Plant plant, Goal goal) {
        int mostMixes = Math.max(FEWEST_MIXES, Math.min(MOST_MIXES, MIXES_IN_ALL / plant.banks.length));
        tree = new Preparation<>(team -> new BankTree(plant, goal, mostMixes, team::checkpoint));
    }

    @Override
    public void prepare(Team team) {
        tree.attempt(team);
    }

    @Override
    public Cursor<int[]> newCursor() {
        return new BankCursor(tree.get());
    }
}
