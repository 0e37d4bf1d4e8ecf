package org.relopt.internal.explain;

import java.util.List;
import java.util.Optional;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.parts.PartGraph;
import org.relopt.solve.Design;

/**
 * A design with what its model gives a report to show it by.
 *
 * @param parts those of the model's schematic
 * @param diagram where there is no schematic
 * @param omissions why there is no diagram, if the model would have drawn one
 */
public record Illustration(
        Design design,
        Optional<PartGraph> parts,
        Optional<Diagram> diagram,
        Optional<Table> bill,
        List<String> omissions) {
    /** For a design about which the model is not asked. */
    public static Illustration bare(Design design) {
        return new Illustration(design, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }
}
