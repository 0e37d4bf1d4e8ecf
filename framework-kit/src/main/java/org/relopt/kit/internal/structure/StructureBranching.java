package org.relopt.kit.internal.structure;

import java.util.List;
import java.util.function.Supplier;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Preparation;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Team;
import org.relopt.kit.internal.diagram.Logic;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Menus;
import org.relopt.kit.internal.structure.options.TooMany;

/** A problem's {@link org.relopt.api.Structure} as a {@link Branching}, for a model to return. */
public final class StructureBranching<G> implements Branching<G> {
    private static final int SUFFIXES = 400;

    private final Preparation<Branching<G>> tree;

    /**
     * Prepares nothing yet.
     *
     * @param logic that of the problem's structure
     * @param fallback for a goal that the structure cannot bound, and for too many options or nodes
     */
    public StructureBranching(
            Problem<G, ?> problem, Goal goal, Supplier<Logic> logic, Supplier<Branching<G>> fallback) {
        tree = new Preparation<>(team -> {
            Ranking ranking = new Ranking(problem.metrics(), goal);
            Criteria criteria =
                    new Criteria(problem.metrics(), problem.structure().orElseThrow(), List.of(ranking));
            if (criteria.needsEveryOption) {
                return fallback.get();
            }
            try {
                Menus<G> menus =
                        new Menus<>(problem, ranking, criteria, logic.get().modules(), false, team::checkpoint);
                return menus.hasDesigns() ? choose(new Trees<>(menus, logic.get(), team::checkpoint)) : DeadEnd::new;
            } catch (TooMany tooMany) {
                return fallback.get();
            }
        });
    }

    private static <G> Branching<G> choose(Trees<G> trees) {
        return trees.hasManyGroups()
                ? trees.stronger(SUFFIXES, Double.POSITIVE_INFINITY).orElseGet(trees::plain)
                : trees.plain();
    }

    @Override
    public void prepare(Team team) {
        tree.attempt(team);
    }

    @Override
    public Cursor<G> newCursor() {
        return tree.get().newCursor();
    }

    /** The tree of a goal whose limits no design meets. */
    private static final class DeadEnd<G> implements Cursor<G> {
        @Override
        public boolean isComplete() {
            return false;
        }

        @Override
        public void write(G genome) {
            throw new IllegalStateException("there is no design");
        }

        @Override
        public int children() {
            return 0;
        }

        @Override
        public void enter(int child) {
            throw new IllegalStateException("there is no child");
        }

        @Override
        public void leave() {
            throw new IllegalStateException("there is no parent");
        }

        @Override
        public boolean narrow(double[] low, double[] high) {
            return false;
        }
    }
}
