package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relopt.api.explain.Diagram;

/** Leads a link straight from box to box, or in the flattest arc that clears other boxes and the link's twins. */
final class Router {
    private static final int STEPS = 24;
    private static final int MOST_BENDS = 10;
    private static final double BEND = 22;
    private static final double CLEARANCE = 5;

    private final List<NodeShape> boxes;
    private final Set<List<Integer>> taken = new HashSet<>();

    Router(List<NodeShape> boxes) {
        this.boxes = boxes;
    }

    List<Point> route(Diagram.Link link) {
        NodeShape from = boxes.get(link.from());
        NodeShape to = boxes.get(link.to());
        int low = Math.min(link.from(), link.to());
        int high = Math.max(link.from(), link.to());
        double reach = from.centre.distance(to.centre) + MOST_BENDS * BEND;
        List<NodeShape> obstacles = new ArrayList<>(boxes);
        obstacles.remove(high);
        obstacles.remove(low);
        obstacles.removeIf(box -> box.centre.distance(from.centre) > reach);
        for (int choice = 0; choice <= MOST_BENDS; choice++) {
            int bend = choice % 2 == 1 ? -(choice + 1) / 2 : choice / 2;
            List<Point> arc = arc(from.centre, to.centre, BEND * (link.from() == low ? bend : -bend));
            boolean clear =
                    obstacles.stream().noneMatch(box -> arc.stream().anyMatch(at -> box.contains(at, CLEARANCE)));
            if (clear && taken.add(List.of(low, high, bend))) {
                return clipped(bend == 0 ? List.of(from.centre, to.centre) : arc, from, to);
            }
        }
        return clipped(List.of(from.centre, to.centre), from, to);
    }

    private static List<Point> arc(Point from, Point to, double height) {
        double length = Math.max(1, from.distance(to));
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= STEPS; step++) {
            double share = (double) step / STEPS;
            Point straight = from.towards(to, share);
            double aside = 4 * share * (1 - share) * height / length;
            points.add(
                    new Point(straight.x() - aside * (to.y() - from.y()), straight.y() + aside * (to.x() - from.x())));
        }
        return points;
    }

    private static List<Point> clipped(List<Point> points, NodeShape from, NodeShape to) {
        int first = 1;
        while (first < points.size() - 1 && from.contains(points.get(first), 0)) {
            first++;
        }
        int last = points.size() - 2;
        while (last >= first && to.contains(points.get(last), 0)) {
            last--;
        }
        List<Point> clipped = new ArrayList<>(List.of(border(from, points.get(first - 1), points.get(first))));
        clipped.addAll(points.subList(first, last + 1));
        clipped.add(border(to, points.get(last + 1), points.get(last)));
        return clipped;
    }

    private static Point border(NodeShape box, Point inside, Point outside) {
        Point in = inside;
        Point out = outside;
        while (in.distance(out) > 0.1) {
            Point middle = in.towards(out, 0.5);
            if (box.contains(middle, 0)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return out;
    }
}
