package org.relopt.internal.report.diagram;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * A diagram with coordinates, in pixels. Shapes cover wires, and symbols cover shapes.
 *
 * @param note how to read it
 */
public record Drawing(int width, int height, List<Wire> wires, List<Shape> shapes, List<Symbol> symbols, String note) {
    /** The room that a page has for it. A wider drawing is shrunk. */
    static final double PAGE_WIDTH = 860;

    /** A link. Its points are written as SVG's {@code polyline} takes them. */
    public record Wire(Set<Role> roles, String points, boolean directed, String tooltip) {}

    /** A box, by its top left corner. */
    public record Shape(
            Set<Role> roles, double x, double y, double width, double height, List<Line> lines, String tooltip) {}

    /** A gate or a mark: an SVG path around the point x, y, with a few letters on that point. */
    public record Symbol(Set<Role> roles, double x, double y, String path, String text) {}

    /** Text, by the middle of its baseline; on a frame, by its start. */
    public record Line(double x, double y, String text, boolean heading) {}

    /** The roles in it that need a word of explanation. */
    public List<Role> legend() {
        Set<Role> used = EnumSet.noneOf(Role.class);
        wires.forEach(wire -> used.addAll(wire.roles));
        shapes.forEach(shape -> used.addAll(shape.roles));
        return used.stream().filter(role -> !role.meaning().isEmpty()).toList();
    }
}
