package org.relopt.internal.report.diagram;

import java.util.List;
import java.util.Optional;
import org.relopt.api.explain.Diagram;

/** Picks the layout that suits a diagram, and falls back to dots where its text would be too small to read. */
public final class Layouts {
    public static final int MOST_NODES = 1000;
    public static final int MOST_LINKS = 4000;

    private static final int MOST_SLOTS = 8000;
    private static final int MOST_NAMED_NODES = 200;
    private static final double COMFORTABLE_WIDTH = 1.3 * Drawing.PAGE_WIDTH;
    private static final double LEGIBLE_WIDTH = 1.7 * Drawing.PAGE_WIDTH;
    private static final String DOTS =
            "There is no room for names; point at a dot or a line to read it. The table below lists the whole design.";

    private Layouts() {}

    /** Empty if there are no nodes, or more nodes or links than can be drawn. */
    public static Optional<Drawing> draw(Diagram diagram) {
        return draw(new Graph(diagram));
    }

    static Optional<Drawing> draw(Graph graph) {
        if (graph.size() == 0 || graph.size() > MOST_NODES || graph.links.size() > MOST_LINKS) {
            return Optional.empty();
        }
        return Optional.of(graph.chain()
                .map(places -> ChainLayout.of(graph, places).drawing(key(graph)))
                .or(() -> graph.layers()
                        .filter(layers -> !graph.hasLabels() && LayeredLayout.slotsNeeded(graph, layers) <= MOST_SLOTS)
                        .map(layers -> inLayers(graph, layers)))
                .orElseGet(() -> unfolded(graph)));
    }

    private static Drawing inLayers(Graph graph, int[] layers) {
        if (graph.size() <= MOST_NAMED_NODES) {
            Scene named = inLayers(graph, layers, false);
            if (named.width() <= LEGIBLE_WIDTH) {
                return named.drawing(key(graph));
            }
        }
        return inLayers(graph, layers, true).drawing(DOTS);
    }

    private static Scene inLayers(Graph graph, int[] layers, boolean dots) {
        Scene across = LayeredLayout.of(graph, layers, boxes(graph, dots), false, dots);
        if (across.width() <= COMFORTABLE_WIDTH) {
            return across;
        }
        Scene down = LayeredLayout.of(graph, layers, boxes(graph, dots), true, dots);
        return down.width() < across.width() ? down : across;
    }

    private static Drawing unfolded(Graph graph) {
        StressLayout layout = new StressLayout(graph);
        double fitting = (Drawing.PAGE_WIDTH - 80) / layout.span();
        if (graph.size() <= MOST_NAMED_NODES) {
            for (double link = Math.max(48, Math.min(fitting, 220));
                    link * layout.span() < LEGIBLE_WIDTH;
                    link *= 1.08) {
                Scene named = layout.scene(boxes(graph, false), link, 0.66 * link, true);
                if (!named.isCrowded()) {
                    return named.drawing(key(graph));
                }
            }
        }
        double link = Math.max(26, Math.min(fitting, 120));
        return layout.scene(boxes(graph, true), link, 0.8 * link, false).drawing(DOTS);
    }

    private static String key(Graph graph) {
        boolean terminals = graph.nodes.stream().anyMatch(Diagram.Node::terminal);
        boolean contents =
                graph.nodes.stream().anyMatch(node -> !node.contents().isEmpty());
        return ((terminals ? "Dark boxes are sources and destinations. " : "")
                        + (contents ? "Under each name is what the design puts there. " : "")
                        + (graph.hasLabels() ? "A tag on a link shows what it is built of." : ""))
                .strip();
    }

    private static List<NodeShape> boxes(Graph graph, boolean dots) {
        return graph.nodes.stream().map(dots ? NodeShape::dot : NodeShape::of).toList();
    }
}
