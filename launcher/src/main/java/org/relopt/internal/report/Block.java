package org.relopt.internal.report;

import java.util.List;
import org.relopt.internal.report.diagram.Drawing;

/** One thing in a section of a page. */
public sealed interface Block
        permits Block.Text, Block.Bullets, Block.Heading, Block.Picture, Block.Picker, Block.Fold, Grid, Plot {
    /** A paragraph. */
    record Text(String text) implements Block {}

    /** A list of sentences. */
    record Bullets(List<String> sentences) implements Block {}

    /** A heading within a section. */
    record Heading(String text) implements Block {}

    /** A diagram of the system. */
    record Picture(Drawing drawing) implements Block {}

    /** Details that stay closed until the reader asks for them. */
    record Fold(String summary, List<Block> blocks) implements Block {}

    /** Panels of which one shows at a time. A click on a point of the plot picks the panel with its number. */
    record Picker(Plot plot, List<Panel> panels) implements Block {}

    /** One choice of a picker. */
    record Panel(String label, List<Block> blocks) {}

    static List<Block> paragraphs(List<String> sentences) {
        return sentences.stream().<Block>map(Text::new).toList();
    }
}
