package org.relopt.complexnet.internal.structure;

import java.util.List;
import java.util.Optional;
import org.relopt.api.explain.Diagram;
import org.relopt.api.structure.Block;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.internal.catalog.Components;

/** How the system's state follows from those of its subsystems, in the form that the user gave. */
public sealed interface Structure permits PathStructure, LinkStructure {
    static Structure of(ComplexNetInstance instance, Components components) {
        return instance.paths().isEmpty()
                ? new LinkStructure(instance, components)
                : new PathStructure(instance, components);
    }

    /** The structure with the subsystems as its groups. */
    Block block();

    /** The names of a network's nodes, by their numbers. */
    default List<String> nodeNames() {
        return List.of();
    }

    /** A picture, given a label for each subsystem; empty if it would be too crowded to read. */
    Optional<Diagram> draw(List<String> labels);
}
