package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.relopt.api.structure.Block;

/**
 * A structure as a tree of modules, which share no group and so fail independently. Each group is at most one leaf; a
 * group that is no leaf does not matter. Every module but the root works while all its groups do, and the modules of a
 * monotone structure are monotone.
 */
public final class ModuleTree {
    private final int group;
    private final List<ModuleTree> parts;
    private final Block logic;

    ModuleTree(int group, List<ModuleTree> parts, Block logic) {
        this.group = group;
        this.parts = List.copyOf(parts);
        this.logic = logic;
    }

    /** Simplifies a structure and takes it apart. It builds no diagram, and refuses nothing. */
    public static ModuleTree of(Block block) {
        return Nesting.recurse(Nesting.items(block), () -> {
            Simplifier.Simplified simple = Simplifier.simplify(block);
            boolean[] modules = ModuleFinder.find(simple.formula(), simple.root());
            return new ModuleWriter(simple.formula(), modules, new byte[modules.length]).write(simple.root());
        });
    }

    /** The group, if this is a leaf, or else -1. */
    public int group() {
        return group;
    }

    /** The modules directly inside. A leaf has none, and nor has a root that always works or never does. */
    public List<ModuleTree> parts() {
        return parts;
    }

    /** Unless this is a leaf: when it works, as a block whose groups are the indices of its parts. */
    public Block logic() {
        return logic;
    }

    /** k if this is plainly k-out-of-n of its parts (all in series, one in parallel), or else -1. */
    public int required() {
        boolean plain = logic.parts().size() == parts.size();
        for (Block part : logic.parts()) {
            plain &= part.kind() == Block.Kind.GROUP;
        }
        return plain ? logic.required() : -1;
    }

    /** The groups of its leaves, from left to right. */
    public int[] groups() {
        return bottomUp().stream()
                .mapToInt(ModuleTree::group)
                .filter(leaf -> leaf >= 0)
                .toArray();
    }

    /** This module and all within it, from left to right and each after its parts. */
    public List<ModuleTree> bottomUp() {
        List<ModuleTree> order = new ArrayList<>();
        Deque<ModuleTree> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            ModuleTree module = open.pop();
            order.add(module);
            module.parts.forEach(open::push);
        }
        Collections.reverse(order);
        return order;
    }
}
