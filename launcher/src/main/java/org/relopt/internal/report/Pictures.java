package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.explain.Diagram;
import org.relopt.internal.explain.Illustration;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.explain.parts.PartGraph;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.diagram.Layouts;
import org.relopt.internal.report.diagram.Sheets;
import org.relopt.internal.report.diagram.Sheets.Sheet;

/** Puts the picture of a design on a page. */
final class Pictures {
    /** For a page about one design or a few. */
    static final int MOST_SHEETS = 40;

    private static final int MOST_NAMED = 8;

    private Pictures() {}

    /** The drawings, or why there are none, or nothing if the model draws none. */
    static List<Block> of(Illustration shown, int mostSheets) {
        return shown.parts()
                .map(parts -> schematic(parts, mostSheets))
                .or(() -> shown.diagram().map(diagram -> List.of(diagram(diagram))))
                .orElseGet(() -> Block.paragraphs(shown.omissions()));
    }

    private static Block diagram(Diagram diagram) {
        return Layouts.draw(diagram)
                .<Block>map(Block.Picture::new)
                .orElseGet(() ->
                        new Block.Text("With " + Words.count(diagram.nodes().size(), "node") + " and "
                                + Words.count(diagram.links().size(), "link") + ", the system is too large to draw."));
    }

    private static List<Block> schematic(PartGraph parts, int mostSheets) {
        List<Sheet> sheets = Sheets.draw(parts, mostSheets);
        String finding = (singlePoints(parts) + " " + parts.schematic().note()).strip();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Text(finding), picture(sheets.get(0))));
        List<Block> details = sheets.stream()
                .skip(1)
                .<Block>map(sheet -> new Block.Fold(sheet.title(), List.of(picture(sheet))))
                .toList();
        if (details.size() > MOST_NAMED) {
            blocks.add(new Block.Fold("Sheets 2 to " + sheets.size(), details));
        } else {
            blocks.addAll(details);
        }
        return blocks;
    }

    private static Block picture(Sheet sheet) {
        return sheet.drawing()
                .<Block>map(Block.Picture::new)
                .orElse(new Block.Text("The network is too large to draw."));
    }

    private static String singlePoints(PartGraph parts) {
        if (!parts.top().works()) {
            return "The system does not work, even while every unit does.";
        }
        List<String> names = parts.singlePoints().stream().map(Part::name).toList();
        return names.isEmpty()
                ? "The system survives the failure of any one unit."
                : Words.count(names.size(), "single point")
                        + " of failure, where the loss of one unit can fail the system: "
                        + Words.list(names, MOST_NAMED) + ".";
    }
}
