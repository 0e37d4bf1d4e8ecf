package org.relopt.internal.report.diagram;

/** A place in a drawing, in pixels from the top left. */
record Point(double x, double y) {
    Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    double distance(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
