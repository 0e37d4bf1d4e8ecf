package org.relopt.optimizer.structureexact;

import java.util.Optional;
import org.relopt.api.Branching;
import org.relopt.kit.internal.search.TreeSearch;
import org.relopt.kit.internal.structure.Trees;

/**
 * Branch and bound in stages. Each prepares stronger bounds than the last and searches for longer, so neither an easy
 * proof nor a first bound waits for a long preparation.
 */
final class BranchSearch {
    private static final int[] SUFFIXES = {64, 400, 2000};
    private static final long[] BOUNDS = {20_000, 100_000};

    /** With few groups, the slack tables alone get so many bounds first. */
    private static final long PLAIN_BOUNDS = 1_000_000;

    private BranchSearch() {}

    static <G> void run(Session<G> session) {
        Trees<G> trees = new Trees<>(session.menus, session.logic, session.checkpoint);
        if (trees.canStrengthen() && !trees.hasManyGroups()) {
            search(session, trees.plain(), PLAIN_BOUNDS);
        }
        Optional<Branching<G>> strongest = Optional.empty();
        for (int stage = 0; stage < SUFFIXES.length && trees.canStrengthen(); stage++) {
            Optional<Branching<G>> tree = trees.stronger(SUFFIXES[stage], session.best());
            strongest = tree.isPresent() ? tree : strongest;
            if (stage < BOUNDS.length) {
                search(session, strongest.orElseGet(trees::plain), BOUNDS[stage]);
            }
        }
        search(session, strongest.orElseGet(trees::plain), Long.MAX_VALUE);
    }

    /** A proof ends the search, and so the run. */
    private static <G> void search(Session<G> session, Branching<G> tree, long mostBounds) {
        new TreeSearch<>(session.search, tree).run(mostBounds);
        session.checkpoint.run();
    }
}
