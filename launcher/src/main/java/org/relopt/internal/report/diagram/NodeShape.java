package org.relopt.internal.report.diagram;

import static org.relopt.internal.report.diagram.Lettering.LINE_HEIGHT;
import static org.relopt.internal.report.diagram.Lettering.NAME_LETTERS;
import static org.relopt.internal.report.diagram.Lettering.widest;
import static org.relopt.internal.report.diagram.Lettering.wrap;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.explain.Diagram;

/** A node or a link's label: lines of text, the room that they take, and a centre that a layout sets. */
final class NodeShape {
    private static final double DOT = 9;
    private static final int CONTENT_LETTERS = 24;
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
        return of(node, CONTENT_LETTERS);
    }

    /** With so many letters to a line of contents. */
    static NodeShape of(Diagram.Node node, int letters) {
        List<String> body = new ArrayList<>();
        node.contents().stream().limit(MOST_CONTENTS).forEach(line -> body.addAll(wrap(line, letters)));
        if (node.contents().size() > MOST_CONTENTS) {
            body.add("and " + (node.contents().size() - MOST_CONTENTS) + " more");
        }
        return new NodeShape(
                node.name().isEmpty() ? List.of() : wrap(node.name(), NAME_LETTERS), body, tooltip(node), 6);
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

    /** Its text, for a centre at this point. */
    List<Drawing.Line> lines(Point middle) {
        int count = heading.size() + body.size();
        List<Drawing.Line> lines = new ArrayList<>();
        for (int line = 0; line < count; line++) {
            boolean named = line < heading.size();
            lines.add(Canvas.line(
                    middle.x(),
                    middle.y() + (line - (count - 1) / 2.0) * LINE_HEIGHT + 4,
                    named ? heading.get(line) : body.get(line - heading.size()),
                    named));
        }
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
