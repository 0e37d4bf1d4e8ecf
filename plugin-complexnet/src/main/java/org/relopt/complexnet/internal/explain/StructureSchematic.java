package org.relopt.complexnet.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relopt.api.explain.Schematic;
import org.relopt.api.structure.Block;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.formula.ModuleTree;

/** A network as the user gave it, or paths as a block diagram in which what they share stands once. */
final class StructureSchematic {
    private StructureSchematic() {}

    static Schematic of(OpenInstance problem, int[] genome) {
        List<Schematic.Group> groups = Arrays.stream(problem.components.subsystems)
                .map(subsystem -> group(problem.components, subsystem, genome))
                .toList();
        Block system = problem.structure.block();
        return system.kind() == Block.Kind.NETWORK
                ? new Schematic(system, groups).nodeNames(system, problem.structure.nodeNames())
                : new Schematic(factored(system), groups);
    }

    private static Schematic.Group group(Components components, Subsystem subsystem, int[] genome) {
        List<Schematic.Units> units = new ArrayList<>();
        for (Version version : subsystem.versions()) {
            units.add(new Schematic.Units(version.name().orElse(""), 0, genome[subsystem.from() + units.size()]));
        }
        return new Schematic.Group(subsystem.name(), units, components.required(subsystem));
    }

    /** ac + bc = (a + b)c. What cannot be factored, such as a bridge, stays a list of paths. */
    private static Block factored(Block paths) {
        Map<Integer, Double> places = places(paths);
        Map<Block, Double> placed = new HashMap<>();
        Map<ModuleTree, Block> blocks = new HashMap<>();
        ModuleTree root = ModuleTree.of(paths);
        for (ModuleTree module : root.bottomUp()) {
            if (module.group() >= 0) {
                Block leaf = Block.group(module.group());
                placed.put(leaf, places.getOrDefault(module.group(), 0.0));
                blocks.put(module, leaf);
            } else {
                blocks.put(
                        module,
                        filled(
                                module.logic(),
                                module.parts().stream().map(blocks::get).toList(),
                                placed));
            }
        }
        return Objects.requireNonNull(blocks.get(root));
    }

    /** How far along its first path each group is, so that a series can run in the user's order. */
    private static Map<Integer, Double> places(Block paths) {
        Map<Integer, Double> places = new HashMap<>();
        for (Block path : paths.parts()) {
            for (int step = 0; step < path.parts().size(); step++) {
                places.putIfAbsent(
                        path.parts().get(step).group(),
                        (step + 0.5) / path.parts().size());
            }
        }
        return places;
    }

    /** A module's logic with its parts in place of their numbers. */
    private static Block filled(Block logic, List<Block> parts, Map<Block, Double> placed) {
        if (logic.group() >= 0) {
            return parts.get(logic.group());
        }
        List<Block> inputs = new ArrayList<>();
        logic.parts().forEach(input -> inputs.add(filled(input, parts, placed)));
        if (logic.required() == inputs.size()) {
            inputs.sort(Comparator.comparingDouble(input -> placed.getOrDefault(input, 0.0)));
        }
        Block block = Block.atLeast(logic.required(), inputs);
        placed.put(
                block,
                inputs.stream()
                        .mapToDouble(input -> placed.getOrDefault(input, 0.0))
                        .average()
                        .orElse(0));
        return block;
    }
}
