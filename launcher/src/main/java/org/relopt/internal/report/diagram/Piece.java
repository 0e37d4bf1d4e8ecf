package org.relopt.internal.report.diagram;

import java.util.Set;

/**
 * A part of a block diagram whose size is known, and that can be painted anywhere.
 *
 * @param in how far below its top the line enters, on the left
 * @param out how far below its top the line leaves, on the right
 */
record Piece(double width, double height, double in, double out, Canvas.Painter painter) {
    static Piece of(Set<Role> roles, NodeShape box) {
        return new Piece(
                box.width,
                box.height,
                box.height / 2,
                box.height / 2,
                (canvas, x, y) -> canvas.box(roles, box, new Point(x + box.width / 2, y + box.height / 2)));
    }
}
