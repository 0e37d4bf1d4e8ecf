package org.relopt.api;

import java.util.List;
import java.util.Optional;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Schematic;
import org.relopt.api.explain.Table;

/**
 * Says why a design behaves as it does. It supplies data, never markup; the host prints and draws it.
 *
 * @param <G> the genome
 */
public interface Explainer<G> {
    /** The model's own findings, such as distributions, the most telling first. */
    List<Table> tables(G genome);

    /** How the system's failure depends on each part. The host derives importance measures from it. */
    default List<PartRisk> parts(G genome) {
        return List.of();
    }

    /**
     * The system's logic with the design on it. A report draws this, where there is one, and else the diagram.
     *
     * @since 1.1
     */
    default Optional<Schematic> schematic(G genome) {
        return Optional.empty();
    }

    /** The system with the design on it, as plain boxes and lines. */
    default Optional<Diagram> diagram(G genome) {
        return Optional.empty();
    }

    /** What the design consists of, with each line's use of resources. Without it, the design's rows serve. */
    default Optional<Table> billOfMaterials(G genome) {
        return Optional.empty();
    }
}
