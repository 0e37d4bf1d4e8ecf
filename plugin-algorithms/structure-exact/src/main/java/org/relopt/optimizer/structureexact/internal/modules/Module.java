package org.relopt.optimizer.structureexact.internal.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relopt.kit.internal.diagram.Logic;
import org.relopt.kit.internal.diagram.formula.ModuleTree;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.Tolerances;
import org.relopt.kit.internal.structure.options.Criteria;
import org.relopt.kit.internal.structure.options.Joins;
import org.relopt.kit.internal.structure.options.Menus;
import org.relopt.kit.internal.structure.options.Option;
import org.relopt.kit.internal.structure.options.TooMany;

/**
 * Modules in series or in parallel, or else a leaf with a list of options. A leaf is a group, or a module of another kind
 * that was solved on its diagram. The root is in series. Immutable.
 */
public final class Module {
    private static final int MOST_DEPTH = 200;

    /** Of a module that is solved on its diagram, unless it is k-out-of-n. */
    private static final int MOST_PARTS = 12;

    /** With one resource, a module with so few groups is solved on its diagram at once. */
    private static final int FEW_GROUPS = 6;

    private static final long MOST_WORK_OF_A_LEAF = 4_000_000;

    /** Modules are numbered from 0, each after its parts. */
    final int index;

    final boolean inSeries;
    final Module[] parts;
    final Option[] options;

    private Module(int index, boolean inSeries, List<Module> parts, Option[] options) {
        this.index = index;
        this.inSeries = inSeries;
        this.parts = parts.toArray(new Module[0]);
        this.options = options;
    }

    /** Whether the goal has no oddities, and each of its probabilities is that of one level. */
    public static boolean suits(Criteria criteria) {
        return criteria.isRegular && criteria.measures.stream().allMatch(measure -> measure.levels().length == 1);
    }

    /** Whether a structure is one group, or modules in series or in parallel. */
    public static boolean fallsApart(ModuleTree tree) {
        return tree.parts().isEmpty()
                || tree.required() == 1
                || tree.required() == tree.parts().size();
    }

    /** Whether all modules that are neither in series nor in parallel are easy. */
    public static boolean isSurelyJoinable(ModuleTree tree, Criteria criteria) {
        return tree.bottomUp().stream()
                .allMatch(module ->
                        fallsApart(module) || (criteria.resources.length == 1 && module.groups().length <= FEW_GROUPS));
    }

    /** The root, unless some leaf would have too many options, or none. */
    public static Optional<Module> of(Menus<?> menus, Runnable checkpoint) {
        try {
            return Optional.of(new Builder(menus, checkpoint).root());
        } catch (TooMany tooMany) {
            return Optional.empty();
        }
    }

    boolean isLeaf() {
        return parts.length == 0;
    }

    /** An option's loss as a part of this module. */
    double loss(Option option, int level) {
        return inSeries ? option.hazard(level) : -option.strength(level);
    }

    public double leastUse(int resource) {
        return isLeaf()
                ? Option.leastUse(options, resource)
                : Arrays.stream(parts)
                        .mapToDouble(part -> part.leastUse(resource))
                        .sum();
    }

    private double mostUse(int resource) {
        return isLeaf()
                ? Option.mostUse(options, resource)
                : Arrays.stream(parts)
                        .mapToDouble(part -> part.mostUse(resource))
                        .sum();
    }

    /** Finite caps that admit the same designs. */
    public double[] finite(double[] caps, Criteria criteria) {
        double[] finite = new double[caps.length];
        Arrays.setAll(
                finite,
                place -> Math.min(
                        caps[place],
                        criteria.isResource(place)
                                ? Tolerances.above(mostUse(place), Tolerances.PRUNING)
                                : Hazards.CERTAIN_FAILURE));
        return finite;
    }

    private static final class Builder {
        private final Menus<?> menus;
        private final Runnable checkpoint;
        private final double[] slack;
        private int count;

        Builder(Menus<?> menus, Runnable checkpoint) {
            this.menus = menus;
            this.checkpoint = checkpoint;
            slack = Arrays.copyOf(menus.caps(), menus.criteria.resources.length);
            for (int resource = 0; resource < slack.length; resource++) {
                slack[resource] = Tolerances.above(slack[resource], Tolerances.PRUNING);
                for (Option[] menu : menus.options) {
                    slack[resource] -= Option.leastUse(menu, resource);
                }
            }
        }

        /** Groups that do not matter never fail, so they can stand in series with the rest. */
        Module root() {
            ModuleTree tree = menus.modules;
            List<Module> parts = new ArrayList<>();
            boolean inSeries =
                    !tree.parts().isEmpty() && tree.required() == tree.parts().size();
            for (ModuleTree part : inSeries ? tree.parts() : List.of(tree)) {
                parts.add(build(part, 0));
            }
            for (int group = 0; group < menus.options.length; group++) {
                if (!menus.matters(group)) {
                    parts.add(new Module(count++, true, List.of(), menus.options[group]));
                }
            }
            return new Module(count++, true, parts, new Option[0]);
        }

        private Module build(ModuleTree tree, int depth) {
            if (tree.parts().isEmpty() || !fallsApart(tree) || depth == MOST_DEPTH) {
                Option[] options = solve(tree, new Joins(menus.criteria, MOST_WORK_OF_A_LEAF, checkpoint), depth);
                if (options.length == 0) {
                    throw new TooMany();
                }
                return new Module(count++, true, List.of(), options);
            }
            List<Module> parts = new ArrayList<>();
            tree.parts().forEach(part -> parts.add(build(part, depth + 1)));
            return new Module(count++, tree.required() == parts.size(), parts, new Option[0]);
        }

        /** All the options of a module that no other dominates. */
        private Option[] solve(ModuleTree tree, Joins joins, int depth) {
            if (tree.group() >= 0) {
                return menus.options[tree.group()];
            }
            if (depth >= MOST_DEPTH || (tree.required() < 0 && tree.parts().size() > MOST_PARTS)) {
                throw new TooMany();
            }
            List<Option[]> parts = new ArrayList<>();
            tree.parts().forEach(part -> parts.add(solve(part, joins, depth + 1)));
            double[] room = slack.clone();
            for (int group : tree.groups()) {
                Arrays.setAll(room, resource -> room[resource] + Option.leastUse(menus.options[group], resource));
            }
            return joins.onDiagram(Logic.of(tree.logic()).diagram().withAllOf(parts.size()), parts, room);
        }
    }
}
