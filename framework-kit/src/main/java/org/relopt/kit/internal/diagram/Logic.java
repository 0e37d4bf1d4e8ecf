package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relopt.api.TooLargeException;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.diagram.MinimalSets.Listing;
import org.relopt.kit.internal.diagram.formula.ModuleTree;

/**
 * The exact analysis of a structure whose groups fail independently.
 *
 * <pre>{@code
 * Logic logic = Logic.of(Block.parallel(Block.groups(0, 1)));
 * double[] odds = {0.1, 0.9, 0.2, 0.8}; // each group's failure, then its success
 * double failure = logic.newPass().probability(DecisionDiagram.FAILS, odds);
 * }</pre>
 *
 * <p>It is safe to share between threads. Each module's diagram is built when something first needs it, so any method
 * but {@link #of} and {@link #modules} may throw {@link TooLargeException}.
 */
public final class Logic {
    private static final int MOST_PATH_STEPS = 100_000_000;

    /** Whole weights make ties exact, so that the search finishes one cut before it starts on an equal one. */
    private static final double WEIGHT_PER_LOG = 1e6;

    /** Outweighs the probability of any cut. */
    private static final long WEIGHT_PER_MEMBER = 1L << 42;

    /** Passing from one module to the next costs about as much as so many nodes. */
    private static final int NODES_PER_MODULE = 16;

    private final ModuleTree tree;
    private final boolean monotone;
    private final int groups;

    /** Each after its parts. */
    private final ModuleDiagram[] modules;

    private @Nullable Bdd joined;
    private @Nullable DecisionDiagram diagram;

    private Logic(Block block) {
        tree = ModuleTree.of(block);
        monotone = block.isMonotone();
        List<ModuleDiagram> found = new ArrayList<>();
        IdentityHashMap<ModuleTree, Integer> numbers = new IdentityHashMap<>();
        int highest = -1;
        for (ModuleTree module : tree.bottomUp()) {
            highest = Math.max(highest, module.group());
            numbers.put(module, module.group() >= 0 ? module.group() : ~found.size());
            if (module.group() < 0) {
                int[] parts = new int[module.parts().size()];
                for (int place = 0; place < parts.length; place++) {
                    parts[place] =
                            Objects.requireNonNull(numbers.get(module.parts().get(place)));
                }
                found.add(new ModuleDiagram(module.logic(), parts));
            }
        }
        if (found.isEmpty()) {
            found.add(new ModuleDiagram(Block.series(Block.groups(0)), new int[] {tree.group()}));
        }
        groups = highest + 1;
        modules = found.toArray(new ModuleDiagram[0]);
    }

    /** Simplifies a block and finds its modules, in about linear time. */
    public static Logic of(Block block) {
        return new Logic(block);
    }

    public ModuleTree modules() {
        return tree;
    }

    /** One diagram of the whole structure, with a level for each group that matters, for bounds to walk. */
    public synchronized DecisionDiagram diagram() {
        if (diagram == null) {
            DecisionDiagram direct = modules.length == 1 ? modules[0].levels() : null;
            diagram = direct != null ? direct.withGroups(modules[0].parts) : joined().inLevels();
        }
        return diagram;
    }

    private synchronized Bdd joined() {
        if (joined == null) {
            joined = Graft.join(modules, groups);
        }
        return joined;
    }

    /** For many evaluations, none of which allocates. */
    public DiagramPass newPass() {
        long nodes = 0;
        for (ModuleDiagram module : modules) {
            nodes += module.size() + NODES_PER_MODULE;
        }
        boolean whole = nodes <= ModuleDiagram.MOST_FLAT_NODES && Graft.size(modules) <= nodes;
        return whole ? new FlatPass(joined(), groups) : new ModularPass(modules, false);
    }

    /**
     * For one evaluation or a few. It stores no diagram of a large network until it has been asked several times, so it
     * is quicker and reaches further. The pass itself may throw {@link TooLargeException}.
     */
    public DiagramPass newOneOffPass() {
        return isWorthPassing() ? new ModularPass(modules, true) : newPass();
    }

    /** For one slope or a few, as {@link #newOneOffPass} is for probabilities. An {@link Importance} serves for many. */
    public Slope newOneOffSlope() {
        return isWorthPassing() ? new OneOffSlope(modules) : newImportance();
    }

    private boolean isWorthPassing() {
        for (ModuleDiagram module : modules) {
            if (module.isWorthPassing()) {
                return true;
            }
        }
        return false;
    }

    public Importance newImportance() {
        return new Importance(modules, groups);
    }

    /**
     * Up to so many minimal cuts, the likeliest first. A cut fails the system while all other groups work, and no part
     * of it does; that holds with NOT and XOR too. A system that fails with every group working has one cut, the empty one.
     */
    public Listing likeliestCuts(double[] odds, int wanted) {
        return cuts(odds, 0, wanted);
    }

    /** Up to so many minimal cuts, by their number of groups and then the likeliest first. */
    public Listing shortestCuts(double[] odds, int wanted) {
        return cuts(odds, WEIGHT_PER_MEMBER, wanted);
    }

    private Listing cuts(double[] odds, long perMember, int wanted) {
        long[] weights = new long[groups];
        for (int group = 0; group < groups; group++) {
            double failure = Math.min(1, Math.max(odds[2 * group], Double.MIN_VALUE));
            weights[group] = perMember + Math.round(-WEIGHT_PER_LOG * Math.log(failure));
        }
        return LeadingCuts.list(modules, weights, wanted);
    }

    /** Up to so many minimal paths, in no stated order. */
    public Listing minimalPaths(int wanted) {
        return new MinimalSets(joined(), true, monotone, new long[groups]).list(wanted, MOST_PATH_STEPS);
    }
}
