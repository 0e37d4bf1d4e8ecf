package org.relopt.kit.internal.diagram;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.formula.Nesting;
import org.relopt.kit.internal.diagram.table.Limits;

/** Joins the diagrams of modules into one over the groups: a copy of a module's diagram replaces each node that asks for it. */
final class Graft {
    private final ModuleDiagram[] modules;
    private final Bdd.Builder builder = new Bdd.Builder();
    private final int[] levelOfGroup;
    private final int[] order;
    private int depth;

    private Graft(ModuleDiagram[] modules, int groups) {
        this.modules = modules;
        levelOfGroup = new int[groups];
        order = new int[groups];
    }

    /** The number of nodes that joining would give, or a number past the limit. */
    static long size(ModuleDiagram[] modules) {
        long[] sizes = new long[modules.length];
        for (int index = 0; index < modules.length; index++) {
            Bdd bdd = modules[index].bdd();
            for (int level = 0; level < bdd.order.length; level++) {
                int part = modules[index].parts[bdd.order[level]];
                sizes[index] += (bdd.end(level) - bdd.starts[level]) * (part >= 0 ? 1 : sizes[~part]);
            }
            sizes[index] = Math.min(sizes[index], Limits.MOST_NODES + 1L);
        }
        return sizes[modules.length - 1];
    }

    static Bdd join(ModuleDiagram[] modules, int groups) {
        Limits.checkNodes(size(modules));
        Graft graft = new Graft(modules, groups);
        ModuleDiagram top = modules[modules.length - 1];
        return Nesting.recurse(modules.length, () -> {
            graft.place(top);
            int root = graft.copy(top, DecisionDiagram.FAILS, DecisionDiagram.WORKS);
            return graft.builder.build(Arrays.copyOf(graft.order, graft.depth), root);
        });
    }

    private void place(ModuleDiagram module) {
        for (int place : module.bdd().order) {
            int part = module.parts[place];
            if (part >= 0) {
                levelOfGroup[part] = depth;
                order[depth++] = part;
            } else {
                place(modules[~part]);
            }
        }
    }

    private int copy(ModuleDiagram module, int fails, int works) {
        Bdd bdd = module.bdd();
        int[] copies = new int[bdd.size()];
        copies[DecisionDiagram.FAILS] = fails;
        copies[DecisionDiagram.WORKS] = works;
        for (int node = 2; node < copies.length; node++) {
            int part = module.parts[bdd.group(node)];
            int ifFailed = copies[bdd.child(node, false)];
            int ifWorking = copies[bdd.child(node, true)];
            copies[node] = part >= 0
                    ? builder.add(levelOfGroup[part], ifFailed, ifWorking)
                    : copy(modules[~part], ifFailed, ifWorking);
        }
        return copies[bdd.root];
    }
}
