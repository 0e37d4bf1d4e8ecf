package org.relopt.complexnet.internal.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.relopt.api.explain.Diagram;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.kit.internal.diagram.DecisionDiagram;

/** How the system's state follows from those of its subsystems, in the form that the user gave. */
public sealed interface Structure permits PathStructure, Network {
    static Structure of(ComplexNetInstance instance, Catalog catalog) {
        return instance.paths().isEmpty() ? new Network(instance, catalog) : new PathStructure(instance, catalog);
    }

    /** Builds the decision diagram, which may take long or be refused as too large. */
    DecisionDiagram compile();

    /** For one thread: whether the system works, given which subsystems do. It uses no decision diagram. */
    Predicate<boolean[]> newInspector();

    /** A picture, given a label for each subsystem; empty if it would be too crowded to read. */
    Optional<Diagram> draw(List<String> labels);
}
