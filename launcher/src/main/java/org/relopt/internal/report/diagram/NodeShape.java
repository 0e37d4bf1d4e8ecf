package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.explain.Diagram;

/** A node or a link's label: lines of text, the room that they take, and a centre that a layout sets. */
final class NodeShape {
    static final double LINE_HEIGHT = 15;
    private static final double LETTER_WIDTH = 6.9;
    private static final double DOT = 9;
    private static final int NAME_LETTERS = 15;
    private static final int CONTENT_LETTERS = 24;
    private static final int MOST_WRAPS = 3;
    private static final int MOST_CONTENTS = 8;

    final List<String> heading;
    final List<String> body;
    final String tooltip;
    final double width;
    final double height;
    Point centre = new Point(0, 0);

    private NodeShape(List<String> heading, List<String> body, String tooltip, double padding) {
        this.heading = heading;
        this.body = body;
        this.tooltip = tooltip;
        int lines = heading.size() + body.size();
        this.height = lines == 0 ? DOT : lines * LINE_HEIGHT + 2 * padding;
        this.width = lines == 0
                ? DOT
                : Math.max(Math.min(height, 30), Math.max(widest(heading), widest(body)) + 3 * padding);
    }

    static NodeShape of(Diagram.Node node) {
        List<String> body = new ArrayList<>();
        node.contents().stream().limit(MOST_CONTENTS).forEach(line -> body.addAll(wrap(line, CONTENT_LETTERS)));
        if (node.contents().size() > MOST_CONTENTS) {
            body.add("and " + (node.contents().size() - MOST_CONTENTS) + " more");
        }
        return new NodeShape(wrap(node.name(), NAME_LETTERS), body, tooltip(node), 6);
    }

    static NodeShape dot(Diagram.Node node) {
        return new NodeShape(List.of(), List.of(), tooltip(node), 0);
    }

    static NodeShape label(String text) {
        return new NodeShape(List.of(), wrap(text, NAME_LETTERS), text, 2);
    }

    private static String tooltip(Diagram.Node node) {
        return node.name() + (node.contents().isEmpty() ? "" : ": " + String.join(", ", node.contents()));
    }

    /** The reader's font is unknown, so this errs on the wide side. */
    private static double widest(List<String> lines) {
        return LETTER_WIDTH
                * lines.stream()
                        .mapToDouble(line -> line.codePoints()
                                .mapToDouble(letter -> letter >= 0x2e80 ? 1.8 : Character.isUpperCase(letter) ? 1.3 : 1)
                                .sum())
                        .max()
                        .orElse(0);
    }

    private static List<String> wrap(String text, int letters) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        // A few letters too many look better than a stub on the next line.
        while (rest.codePointCount(0, rest.length()) > letters + 2) {
            int end = rest.offsetByCodePoints(0, letters);
            if (lines.size() == MOST_WRAPS - 1) {
                rest = rest.substring(0, end) + "…";
            } else {
                int clause = Math.max(rest.lastIndexOf(": ", end - 1), rest.lastIndexOf(", ", end - 1)) + 1;
                int word = Math.max(rest.lastIndexOf(' ', end), rest.lastIndexOf('-', end - 1) + 1);
                int cut = clause > 0 ? clause : word > 1 ? word : end;
                lines.add(rest.substring(0, cut));
                rest = rest.substring(cut).strip();
            }
        }
        lines.add(rest);
        return lines;
    }

    boolean contains(Point point, double margin) {
        return Math.abs(point.x() - centre.x()) < width / 2 + margin
                && Math.abs(point.y() - centre.y()) < height / 2 + margin;
    }

    boolean overlaps(NodeShape other) {
        return Math.abs(other.centre.x() - centre.x()) < (width + other.width) / 2 + 2
                && Math.abs(other.centre.y() - centre.y()) < (height + other.height) / 2 + 2;
    }
}
