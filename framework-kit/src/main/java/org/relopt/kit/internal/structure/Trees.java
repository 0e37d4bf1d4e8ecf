package org.relopt.kit.internal.structure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Branching;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.Logic;
import org.relopt.kit.internal.structure.cuts.CutTree;
import org.relopt.kit.internal.structure.options.Menus;
import org.relopt.kit.internal.structure.options.Parts;
import org.relopt.kit.internal.structure.options.TooMany;
import org.relopt.kit.internal.structure.tables.DiagramTree;
import org.relopt.kit.internal.structure.tables.SuffixPricing;
import org.relopt.kit.internal.structure.tables.SuffixSets;

/** Chooses a tree of designs, and its bounds, for one structure and goal. Any method may throw {@link TooMany}. */
public final class Trees<G> {
    /** Suffix sets make each bound dearer, so they must close most of what the tables leave open. */
    private static final double MOST_LEFT_OPEN = 0.5;

    private final Menus<G> menus;
    private final Parts parts;
    private final Runnable checkpoint;
    private final @Nullable CutTree<G> byCuts;
    private final boolean suitsSuffixes;
    private @Nullable DiagramTree<G> byTables;
    private @Nullable SuffixPricing pricing;

    /** The menus have designs, and {@code logic} is that of their structure. */
    public Trees(Menus<G> menus, Logic logic, Runnable checkpoint) {
        this.menus = menus;
        this.checkpoint = checkpoint;
        menus.seekCeiling();
        parts = Parts.of(menus, logic, checkpoint);
        byCuts = parts.options().length >= Parts.MANY && CutTree.suits(menus.criteria, parts)
                ? new CutTree<>(menus, parts)
                : null;
        suitsSuffixes = byCuts == null && SuffixPricing.suits(menus.criteria, diagram());
    }

    private DecisionDiagram diagram() {
        return parts.logic().diagram();
    }

    public boolean hasManyGroups() {
        return menus.options.length >= Parts.MANY;
    }

    /** Whether {@link #stronger} can have anything to give. */
    public boolean canStrengthen() {
        return suitsSuffixes;
    }

    /** The tree that needs no suffix sets. */
    public Branching<G> plain() {
        if (byCuts != null) {
            return byCuts;
        }
        if (byTables == null) {
            byTables = new DiagramTree<>(menus, diagram(), parts.options(), null, checkpoint);
        }
        return byTables;
    }

    /**
     * A tree with so many suffixes at a level, if they help.
     *
     * @param toBeat what a known feasible design has at the objective's place, or infinity
     */
    public Optional<Branching<G>> stronger(int width, double toBeat) {
        if (!suitsSuffixes) {
            return Optional.empty();
        }
        if (pricing == null) {
            pricing = new SuffixPricing(menus.criteria, diagram(), parts.options(), menus.caps(), checkpoint);
        }
        pricing.beat(toBeat);
        Optional<SuffixSets> sets = pricing.sets(width);
        if (sets.isEmpty()) {
            return Optional.empty();
        }
        DiagramTree<G> tree = new DiagramTree<>(menus, sets.get().diagram(), parts.options(), sets.get(), checkpoint);
        return sets.get().shareLeftOpen(tree.leastFailure()) <= MOST_LEFT_OPEN ? Optional.of(tree) : Optional.empty();
    }
}
