package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.relopt.api.explain.Diagram;

/** Placed boxes and routed links. It puts each label on its link, where it covers nothing if it can. */
final class Scene {
    private static final double[] LABEL_PLACES = {0.5, 0.38, 0.62, 0.28, 0.72, 0.18, 0.82};
    private static final double MARGIN = 6;

    private final Graph graph;
    private final List<NodeShape> boxes;
    private final List<List<Point>> routes;
    private final List<NodeShape> labels = new ArrayList<>();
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
                place(NodeShape.label(graph.links.get(link).label()), routes.get(link), placed);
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
        labels.add(label);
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
        List<Drawing.Wire> wires = new ArrayList<>();
        for (int index = 0; index < routes.size(); index++) {
            Diagram.Link link = graph.links.get(index);
            String points = routes.get(index).stream()
                    .map(point -> x(point.x()) + "," + y(point.y()))
                    .collect(Collectors.joining(" "));
            wires.add(new Drawing.Wire(points, link.directed(), link.label()));
        }
        List<Drawing.Shape> shapes = new ArrayList<>();
        boolean anyContents =
                graph.nodes.stream().anyMatch(node -> !node.contents().isEmpty());
        for (int index = 0; index < boxes.size(); index++) {
            Diagram.Node node = graph.nodes.get(index);
            boolean equipped = !node.contents().isEmpty() || !(anyContents || graph.hasLabels());
            shapes.add(shape(boxes.get(index), node.terminal() ? "terminal" : equipped ? "equipped" : "bare"));
        }
        labels.forEach(label -> shapes.add(shape(label, "label")));
        return new Drawing(
                (int) Math.ceil(x(xs.getMax()) + MARGIN),
                (int) Math.ceil(y(ys.getMax()) + MARGIN),
                wires,
                shapes,
                note);
    }

    private Drawing.Shape shape(NodeShape box, String role) {
        List<String> texts = new ArrayList<>(box.heading);
        texts.addAll(box.body);
        List<Drawing.Line> lines = new ArrayList<>();
        for (int line = 0; line < texts.size(); line++) {
            double baseline = box.centre.y() + (line - (texts.size() - 1) / 2.0) * NodeShape.LINE_HEIGHT + 4;
            lines.add(new Drawing.Line(x(box.centre.x()), y(baseline), texts.get(line), line < box.heading.size()));
        }
        return new Drawing.Shape(
                role,
                x(box.centre.x() - box.width / 2),
                y(box.centre.y() - box.height / 2),
                rounded(box.width),
                rounded(box.height),
                lines,
                box.tooltip);
    }

    private double x(double x) {
        return rounded(x - xs.getMin() + MARGIN);
    }

    private double y(double y) {
        return rounded(y - ys.getMin() + MARGIN);
    }

    private static double rounded(double pixels) {
        return Math.round(pixels * 10) / 10.0;
    }
}
