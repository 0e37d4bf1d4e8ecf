package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relopt.api.explain.Diagram;

/** Lays an acyclic flow out in layers. A link that passes a layer gets a slot of its own there, so it meets no box. */
final class LayeredLayout {
    private static final int SWEEPS = 8;
    private static final int CURVE_STEPS = 12;

    private final boolean downwards;
    private final double slotGap;
    private final List<List<Slot>> layers = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final List<List<Slot>> ways = new ArrayList<>();

    /** A node, or a link's way through a layer. The flow runs "along"; a layer extends "across". */
    private static final class Slot {
        final List<Slot> before = new ArrayList<>();
        final List<Slot> after = new ArrayList<>();
        double length;
        double breadth;
        double along;
        double across;
        double wish;
        double layerLength;
    }

    private LayeredLayout(boolean downwards, double slotGap) {
        this.downwards = downwards;
        this.slotGap = slotGap;
    }

    /** How many slots the links need. */
    static long slotsNeeded(Graph graph, int[] layerOf) {
        return graph.links.stream()
                .mapToLong(link -> layerOf[link.to()] - layerOf[link.from()])
                .sum();
    }

    static Scene of(Graph graph, int[] layerOf, List<NodeShape> boxes, boolean downwards, boolean small) {
        LayeredLayout layout = new LayeredLayout(downwards, small ? 4 : 12);
        layout.fill(graph, layerOf, boxes);
        for (int sweep = 0; sweep <= SWEEPS; sweep++) {
            layout.sweep(sweep % 2 == 0);
        }
        layout.space(small ? 20 : 44);
        for (int node = 0; node < boxes.size(); node++) {
            Slot slot = layout.slots.get(node);
            boxes.get(node).centre = layout.point(slot.along, slot.across);
        }
        return new Scene(graph, boxes, layout.ways.stream().map(layout::route).toList(), false);
    }

    private void fill(Graph graph, int[] layerOf, List<NodeShape> boxes) {
        for (int layer = Arrays.stream(layerOf).max().orElse(0); layer >= 0; layer--) {
            layers.add(new ArrayList<>());
        }
        for (int node = 0; node < boxes.size(); node++) {
            slots.add(slot(layerOf[node], boxes.get(node)));
        }
        for (Diagram.Link link : graph.links) {
            List<Slot> way = new ArrayList<>(List.of(slots.get(link.from())));
            for (int layer = layerOf[link.from()] + 1; layer <= layerOf[link.to()]; layer++) {
                Slot next = layer == layerOf[link.to()] ? slots.get(link.to()) : slot(layer, null);
                Slot last = way.get(way.size() - 1);
                last.after.add(next);
                next.before.add(last);
                way.add(next);
            }
            ways.add(way);
        }
    }

    private Slot slot(int layer, @Nullable NodeShape box) {
        Slot slot = new Slot();
        if (box != null) {
            slot.length = downwards ? box.height : box.width;
            slot.breadth = downwards ? box.width : box.height;
        }
        layers.get(layer).add(slot);
        return slot;
    }

    /** Moves each slot towards the mean of its neighbours in the layer just done. */
    private void sweep(boolean forwards) {
        for (int step = 0; step < layers.size(); step++) {
            List<Slot> layer = layers.get(forwards ? step : layers.size() - 1 - step);
            for (Slot slot : layer) {
                slot.wish = (forwards ? slot.before : slot.after)
                        .stream().mapToDouble(other -> other.across).average().orElse(slot.across);
            }
            layer.sort(Comparator.comparingDouble(slot -> slot.wish));
            pack(layer);
        }
    }

    /** Halfway between pushing the crowded slots one way and pushing them the other. */
    private void pack(List<Slot> layer) {
        double edge = Double.NEGATIVE_INFINITY;
        for (Slot slot : layer) {
            slot.across = Math.max(slot.wish, edge + slot.breadth / 2);
            edge = slot.across + slot.breadth / 2 + slotGap;
        }
        edge = Double.POSITIVE_INFINITY;
        for (int index = layer.size() - 1; index >= 0; index--) {
            Slot slot = layer.get(index);
            double back = Math.min(slot.wish, edge - slot.breadth / 2);
            edge = back - slot.breadth / 2 - slotGap;
            slot.across = (slot.across + back) / 2;
        }
    }

    /** Links that swing far need a wider gap to stay apart. */
    private void space(double leastGap) {
        double edge = 0;
        for (List<Slot> layer : layers) {
            double length =
                    layer.stream().mapToDouble(slot -> slot.length).max().orElse(0);
            double swing = 0;
            for (Slot slot : layer) {
                slot.along = edge + length / 2;
                slot.layerLength = length;
                for (Slot next : slot.after) {
                    swing = Math.max(swing, Math.abs(next.across - slot.across));
                }
            }
            edge += length + leastGap + Math.min(swing / 4, 120);
        }
    }

    private List<Point> route(List<Slot> way) {
        Slot first = way.get(0);
        Slot last = way.get(way.size() - 1);
        List<Point> points = new ArrayList<>(List.of(point(first.along + first.length / 2, first.across)));
        for (int index = 1; index < way.size(); index++) {
            Slot from = way.get(index - 1);
            Slot to = way.get(index);
            double start = from.along + from.layerLength / 2;
            double end = to.along - to.layerLength / 2 - 8;
            int steps = Math.abs(to.across - from.across) < 1 ? 1 : CURVE_STEPS;
            for (int step = 0; step <= steps; step++) {
                double share = (1 - Math.cos(Math.PI * step / steps)) / 2;
                double eased = share * share * (3 - 2 * share);
                points.add(point(start + share * (end - start), from.across + eased * (to.across - from.across)));
            }
        }
        points.add(point(last.along - last.length / 2, last.across));
        return points;
    }

    private Point point(double along, double across) {
        return downwards ? new Point(across, along) : new Point(along, across);
    }
}
