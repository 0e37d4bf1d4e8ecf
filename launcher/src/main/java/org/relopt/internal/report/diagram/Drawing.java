package org.relopt.internal.report.diagram;

import java.util.List;

/**
 * A diagram with coordinates, in pixels.
 *
 * @param note how to read it
 */
public record Drawing(int width, int height, List<Wire> wires, List<Shape> shapes, String note) {
    /** The room that a page has for it. A wider drawing is shrunk. */
    static final double PAGE_WIDTH = 860;

    /** A link. Its points are written as SVG's {@code polyline} takes them. */
    public record Wire(String points, boolean directed, String tooltip) {}

    /** A box, by its top left corner. Its role is "terminal", "equipped", "bare", or "label" on a link. */
    public record Shape(
            String role, double x, double y, double width, double height, List<Line> lines, String tooltip) {}

    /** Text, by the middle of its baseline. */
    public record Line(double x, double y, String text, boolean heading) {}
}
