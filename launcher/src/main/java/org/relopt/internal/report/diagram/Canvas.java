package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects what a layout paints. */
final class Canvas {
    /** Room for the marks on the corners of boxes. */
    static final double MARGIN = 10;

    private final List<Drawing.Wire> wires = new ArrayList<>();
    private final List<Drawing.Shape> shapes = new ArrayList<>();
    private final List<Drawing.Symbol> symbols = new ArrayList<>();

    /** Paints something whose top left corner is at x, y. */
    interface Painter {
        void paint(Canvas canvas, double x, double y);
    }

    /** A plain line through x₁, y₁, x₂, y₂ and so on. */
    void wire(double... coordinates) {
        wire(Set.of(), coordinates);
    }

    void wire(Set<Role> roles, double... coordinates) {
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < coordinates.length; index += 2) {
            points.add(new Point(coordinates[index], coordinates[index + 1]));
        }
        wire(roles, points, false, "");
    }

    void wire(Set<Role> roles, List<Point> points, boolean directed, String tooltip) {
        String text = points.stream()
                .map(point -> rounded(point.x()) + "," + rounded(point.y()))
                .collect(Collectors.joining(" "));
        wires.add(new Drawing.Wire(roles, text, directed, tooltip));
    }

    void box(Set<Role> roles, NodeShape box, Point centre) {
        Point corner = new Point(centre.x() - box.width / 2, centre.y() - box.height / 2);
        box(roles, corner, box.width, box.height, box.lines(centre), box.tooltip);
    }

    /** A single point of failure gets a mark too, which shows in a print without colour. */
    void box(Set<Role> roles, Point corner, double width, double height, List<Drawing.Line> lines, String tooltip) {
        shapes.add(new Drawing.Shape(
                roles, rounded(corner.x()), rounded(corner.y()), rounded(width), rounded(height), lines, tooltip));
        if (roles.contains(Role.CRITICAL) && !lines.isEmpty()) {
            symbol(Role.CRITICAL, corner.x() + width, corner.y(), circle(7), "!");
        }
    }

    void symbol(Role role, double x, double y, String path, String text) {
        symbols.add(new Drawing.Symbol(Set.of(role), rounded(x), rounded(y), path, text));
    }

    static String circle(int radius) {
        String half = "a" + radius + " " + radius + " 0 1 0 ";
        return "M-" + radius + " 0" + half + 2 * radius + " 0" + half + -2 * radius + " 0z";
    }

    static Drawing.Line line(double x, double baseline, String text, boolean heading) {
        return new Drawing.Line(rounded(x), rounded(baseline), text, heading);
    }

    /** For contents of this size, which start at the margin. */
    Drawing drawing(double width, double height, String note) {
        return new Drawing(
                (int) Math.ceil(width + 2 * MARGIN),
                (int) Math.ceil(height + 2 * MARGIN),
                wires,
                shapes,
                symbols,
                note);
    }

    private static double rounded(double pixels) {
        return Math.round(pixels * 10) / 10.0;
    }
}
