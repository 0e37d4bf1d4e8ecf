package org.relopt.internal.report.diagram;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.relopt.api.explain.Diagram;

/**
 * Lays any network out so that distances on the page follow distances in links, which unfolds a bridge to a diamond
 * and a grid to a grid. It relaxes one pair of nodes at a time, in ever smaller steps.
 */
final class StressLayout {
    private static final int ROUNDS = 60;
    private static final double LAST_STEP = 0.002;
    private static final double GRID_LIKENESS = 0.8;

    private final Graph graph;
    private final int[][] distances;
    private final double[] xs;
    private final double[] ys;

    StressLayout(Graph graph) {
        this.graph = graph;
        int size = graph.size();
        distances =
                IntStream.range(0, size).mapToObj(graph.skeleton()::distances).toArray(int[][]::new);
        // The algorithm of Random is fixed by its specification, so a diagram always looks the same.
        Random random = new Random(1);
        xs = random.doubles(size).toArray();
        ys = random.doubles(size).toArray();
        relax(random);
        orient();
    }

    private void relax(Random random) {
        int size = graph.size();
        Integer[] order = IntStream.range(0, size).boxed().toArray(Integer[]::new);
        double longest =
                Arrays.stream(distances).flatMapToInt(Arrays::stream).max().orElse(1);
        for (int round = 0; round < ROUNDS; round++) {
            double step = longest * longest * Math.pow(LAST_STEP / (longest * longest), round / (ROUNDS - 1.0));
            Collections.shuffle(Arrays.asList(order), random);
            for (int apart = 1; apart < size; apart++) {
                for (int index = 0; index + apart < size; index++) {
                    relax(order[index], order[index + apart], step);
                }
            }
        }
    }

    private void relax(int one, int other, double step) {
        double wanted = Math.max(distances[one][other], distances[other][one]);
        double across = xs[one] - xs[other];
        double down = ys[one] - ys[other];
        double actual = Math.max(1e-9, Math.sqrt(across * across + down * down));
        double pull = Math.min(1, step / (wanted * wanted)) * (actual - wanted) / (2 * actual);
        xs[one] -= pull * across;
        ys[one] -= pull * down;
        xs[other] += pull * across;
        ys[other] += pull * down;
    }

    /** Puts the first node on the left, stands a grid upright, and has earlier nodes above later ones. */
    private void orient() {
        int far = 0;
        for (int node = 1; node < xs.length; node++) {
            far = remoteness(node) > remoteness(far) ? node : far;
        }
        rotate(-Math.atan2(ys[far] - ys[0], xs[far] - xs[0]));
        double cosines = 0;
        double sines = 0;
        for (Diagram.Link link : graph.links) {
            double angle = 4 * Math.atan2(ys[link.to()] - ys[link.from()], xs[link.to()] - xs[link.from()]);
            cosines += Math.cos(angle);
            sines += Math.sin(angle);
        }
        if (graph.size() > 4 && Math.hypot(cosines, sines) > GRID_LIKENESS * graph.links.size()) {
            rotate(-Math.atan2(sines, cosines) / 4);
        }
        double lean = 0;
        for (int node = 0; node < ys.length; node++) {
            lean += (node - (ys.length - 1) / 2.0) * ys[node];
        }
        double flip = lean < 0 ? -1 : 1;
        Arrays.setAll(ys, node -> flip * ys[node]);
    }

    private double remoteness(int node) {
        return node == 0
                ? 0
                : Math.hypot(xs[node] - xs[0], ys[node] - ys[0])
                        + (graph.nodes.get(node).terminal() ? 1 : 0);
    }

    private void rotate(double angle) {
        for (int node = 0; node < xs.length; node++) {
            double x = xs[node];
            xs[node] = x * Math.cos(angle) - ys[node] * Math.sin(angle);
            ys[node] = x * Math.sin(angle) + ys[node] * Math.cos(angle);
        }
    }

    /** The extent from left to right, in links. */
    double span() {
        return Math.max(
                1, Arrays.stream(xs).max().orElse(0) - Arrays.stream(xs).min().orElse(0));
    }

    /** Places the boxes with so many pixels to a link. */
    Scene scene(List<NodeShape> boxes, double across, double down, boolean labelled) {
        for (int node = 0; node < xs.length; node++) {
            boxes.get(node).centre = new Point(xs[node] * across, ys[node] * down);
        }
        return Scene.routed(graph, boxes, labelled);
    }
}
