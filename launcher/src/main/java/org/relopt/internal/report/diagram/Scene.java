package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Placed boxes and routed links. It puts each label on its link, where it covers nothing if it can. */
final class Scene {
    private static final double[] LABEL_PLACES = {0.5, 0.38, 0.62, 0.28, 0.72, 0.18, 0.82};

    private final Graph graph;
    private final List<NodeShape> boxes;
    private final List<List<Point>> routes;
    private final Map<Integer, NodeShape> labels = new LinkedHashMap<>();
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private boolean crowded;

    Scene(Graph graph, List<NodeShape> boxes, List<List<Point>> routes, boolean labelled) {
        this.graph = graph;
        this.boxes = boxes;
        this.routes = routes;
        List<NodeShape> placed = new ArrayList<>();
        for (NodeShape box : boxes) {
            crowded |= placed.stream().anyMatch(box::overlaps);
            placed.add(box);
        }
        for (int link = 0; labelled && link < routes.size(); link++) {
            if (!graph.links.get(link).label().isEmpty()) {
                NodeShape label = NodeShape.label(graph.links.get(link).label());
                place(label, routes.get(link), placed);
                labels.put(link, label);
            }
        }
        for (NodeShape box : placed) {
            cover(new Point(box.centre.x() - box.width / 2, box.centre.y() - box.height / 2));
            cover(new Point(box.centre.x() + box.width / 2, box.centre.y() + box.height / 2));
        }
        routes.forEach(route -> route.forEach(this::cover));
    }

    static Scene routed(Graph graph, List<NodeShape> boxes, boolean labelled) {
        return new Scene(
                graph, boxes, graph.links.stream().map(new Router(boxes)::route).toList(), labelled);
    }

    private void place(NodeShape label, List<Point> route, List<NodeShape> placed) {
        boolean free = false;
        for (int place = 0; place < LABEL_PLACES.length && !free; place++) {
            label.centre = along(route, LABEL_PLACES[place]);
            // The ends stay in sight, to show where the link goes and which way.
            free = placed.stream().noneMatch(label::overlaps)
                    && !label.contains(along(route, 0), 10)
                    && !label.contains(along(route, 1), 10);
        }
        if (!free) {
            label.centre = along(route, LABEL_PLACES[0]);
            crowded = true;
        }
        placed.add(label);
    }

    private static Point along(List<Point> route, double share) {
        double position = share * (route.size() - 1);
        int index = Math.min((int) position, route.size() - 2);
        return route.get(index).towards(route.get(index + 1), position - index);
    }

    private void cover(Point point) {
        xs.accept(point.x());
        ys.accept(point.y());
    }

    /** Whether some text covers other text. */
    boolean isCrowded() {
        return crowded;
    }

    double width() {
        return xs.getMax() - xs.getMin();
    }

    Drawing drawing(String note) {
        Canvas canvas = new Canvas();
        for (int index = 0; index < routes.size(); index++) {
            Graph.Style style = graph.linkStyles.get(index);
            List<Point> points = routes.get(index).stream().map(this::onPage).toList();
            canvas.wire(style.roles(), points, graph.links.get(index).directed(), style.tooltip());
        }
        for (int index = 0; index < boxes.size(); index++) {
            canvas.box(graph.nodeRoles.get(index), boxes.get(index), onPage(boxes.get(index).centre));
        }
        labels.forEach((link, label) -> {
            Set<Role> roles = EnumSet.of(Role.LABEL);
            roles.addAll(graph.linkStyles.get(link).roles());
            canvas.box(roles, label, onPage(label.centre));
        });
        return canvas.drawing(width(), ys.getMax() - ys.getMin(), note);
    }

    private Point onPage(Point point) {
        return new Point(point.x() - xs.getMin() + Canvas.MARGIN, point.y() - ys.getMin() + Canvas.MARGIN);
    }
}
