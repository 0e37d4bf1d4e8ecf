package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.explain.parts.PartGraph;
import org.relopt.internal.report.diagram.Item.State;

/** Draws a schematic on sheets of a readable size. The first shows the whole system; each other opens a folded box. */
public final class Sheets {
    static final double WIDEST = 1.2 * Drawing.PAGE_WIDTH;
    static final double TALLEST = 880;

    /** One way to draw blocks. */
    interface Layout {
        boolean fits(Item root);

        Drawing draw(Item root);
    }

    /** One drawing, which is empty for a network that is too large. */
    public record Sheet(String title, Optional<Drawing> drawing) {}

    private final PartGraph graph;
    private final int mostSheets;
    private final Captions captions;
    private final Folding folding;
    private final Layout layout;
    private final List<Part> subjects = new ArrayList<>();

    private Sheets(PartGraph graph, int mostSheets) {
        this.graph = graph;
        this.mostSheets = mostSheets;
        // A block diagram cannot say that a failure helps.
        boolean faultTree =
                graph.schematic().isFaultTree() || !graph.top().block().isMonotone();
        captions = new Captions(graph);
        folding = new Folding(faultTree);
        layout = faultTree ? new FaultTree(captions) : new BlockDiagram(captions);
        subjects.add(graph.top());
    }

    /** At least one sheet, and at most so many. */
    public static List<Sheet> draw(PartGraph graph, int mostSheets) {
        Sheets all = new Sheets(graph, mostSheets);
        List<Sheet> sheets = new ArrayList<>();
        while (sheets.size() < all.subjects.size()) {
            Part part = all.subjects.get(sheets.size());
            String title = "Sheet " + (sheets.size() + 1) + (part.name().isEmpty() ? "" : ": " + part.name());
            sheets.add(new Sheet(title, part.isNetwork() ? all.network(part) : Optional.of(all.blocks(part))));
        }
        return sheets;
    }

    private Drawing blocks(Part part) {
        Item root = folding.sheet(part, layout::fits);
        root.all().forEach(this::refer);
        return layout.draw(root);
    }

    private Optional<Drawing> network(Part part) {
        List<Item> items = part.inputs().stream().map(folding::place).toList();
        items.forEach(this::refer);
        return new NetworkMap(part.network(), graph.schematic().nodeNames(part.block()), items, captions).draw();
    }

    private void refer(Item item) {
        if (item.state == State.FOLDED && subjects.size() < mostSheets) {
            subjects.add(item.part);
            item.sheet = subjects.size();
        }
    }
}
