package org.relopt.internal.report.diagram;

import java.util.List;
import org.relopt.api.explain.Diagram;

/** Lays a chain out in rows that fit the page, each running back under the one before. */
final class ChainLayout {
    private static final int LONG_CHAIN = 60;

    private ChainLayout() {}

    static Scene of(Graph graph, int[] places) {
        List<NodeShape> boxes = graph.nodes.stream().map(NodeShape::of).toList();
        boolean skips = graph.links.size() >= graph.size();
        double gapAcross = graph.size() > LONG_CHAIN ? 16 : 28;
        double gapDown = skips ? 96 : gapAcross;
        for (Diagram.Link link : graph.links) {
            if (!link.label().isEmpty()) {
                NodeShape label = NodeShape.label(link.label());
                gapAcross = Math.max(gapAcross, label.width + 36);
                gapDown = Math.max(gapDown, label.height + 36);
            }
        }
        int columns = mostColumns(boxes, places, gapAcross);
        double[] widths = columnWidths(boxes, places, columns);
        double spare = (Drawing.PAGE_WIDTH - sum(widths, columns)) / Math.max(1, columns - 1);
        gapAcross = Math.max(gapAcross, Math.min(spare, 64));
        double height = boxes.stream().mapToDouble(box -> box.height).max().orElse(0);
        for (int node = 0; node < places.length; node++) {
            int column = column(places[node], columns);
            int row = places[node] / columns;
            boxes.get(node).centre =
                    new Point(sum(widths, column) + column * gapAcross + widths[column] / 2, row * (height + gapDown));
        }
        return Scene.routed(graph, boxes, true);
    }

    /** The fewest columns that give the fewest rows, so that the last row is not left nearly empty. */
    private static int mostColumns(List<NodeShape> boxes, int[] places, double gap) {
        int columns = Math.min(places.length, (int) (Drawing.PAGE_WIDTH / gap));
        // A short chain may shrink a little to stay on one row.
        while (columns > 1
                && sum(columnWidths(boxes, places, columns), columns) + (columns - 1) * gap
                        > Drawing.PAGE_WIDTH * (columns == places.length ? 1.2 : 1)) {
            columns--;
        }
        int rows = (places.length + columns - 1) / columns;
        return (places.length + rows - 1) / rows;
    }

    private static double[] columnWidths(List<NodeShape> boxes, int[] places, int columns) {
        double[] widths = new double[columns];
        for (int node = 0; node < places.length; node++) {
            int column = column(places[node], columns);
            widths[column] = Math.max(widths[column], boxes.get(node).width);
        }
        return widths;
    }

    private static int column(int place, int columns) {
        return place / columns % 2 == 0 ? place % columns : columns - 1 - place % columns;
    }

    private static double sum(double[] widths, int count) {
        double sum = 0;
        for (int column = 0; column < count; column++) {
            sum += widths[column];
        }
        return sum;
    }
}
