package org.relopt.complexnet.internal.structure;

import java.util.Arrays;
import org.relopt.complexnet.internal.structure.Network.Edge;

/** An order of the links, with the steps at which each node and subsystem is first and last needed. */
final class Sweep {
    static final int NEVER = -1;

    final Network network;
    final Edge[] edges;
    final Span nodes;
    final Span subsystems;

    /** The most nodes on the frontier at once. */
    final int width;

    /** The most subsystems whose states are remembered at once. */
    final int remembered;

    /** A guess at the number of states, for comparing orders. */
    final double effort;

    /** For each item, its first and last step. */
    record Span(int[] first, int[] last) {
        static Span of(int items) {
            int[] never = new int[items];
            Arrays.fill(never, NEVER);
            return new Span(never, never.clone());
        }

        void touch(int item, int step) {
            first[item] = first[item] == NEVER ? step : first[item];
            last[item] = step;
        }

        int starting(int step, int item) {
            return first[item] == step ? 1 : 0;
        }

        int ending(int step, int item) {
            return last[item] == step ? 1 : 0;
        }
    }

    Sweep(Network network, Edge[] edges) {
        this.network = network;
        this.edges = edges;
        nodes = Span.of(network.edgesAt.length);
        subsystems = Span.of(network.subsystems);
        for (int step = 0; step < edges.length; step++) {
            nodes.touch(edges[step].from(), step);
            nodes.touch(edges[step].to(), step);
            for (int subsystem : edges[step].needs()) {
                subsystems.touch(subsystem, step);
            }
        }
        int frontier = 0;
        int open = 0;
        int terminalsMet = 0;
        int widest = 0;
        int mostOpen = 0;
        double total = 0;
        for (int step = 0; step < edges.length; step++) {
            Edge edge = edges[step];
            for (int node : new int[] {edge.from(), edge.to()}) {
                frontier += nodes.starting(step, node);
                terminalsMet += node < network.terminals ? nodes.starting(step, node) : 0;
            }
            for (int subsystem : edge.needs()) {
                open += subsystems.starting(step, subsystem);
            }
            widest = Math.max(widest, frontier);
            mostOpen = Math.max(mostOpen, open);
            frontier -= nodes.ending(step, edge.from()) + nodes.ending(step, edge.to());
            for (int subsystem : edge.needs()) {
                open -= subsystems.ending(step, subsystem);
            }
            // Each node about triples the states, each remembered subsystem doubles them, and each terminal adds some.
            total += Math.exp(1.2 * frontier + 0.7 * open + 0.8 * Math.min(terminalsMet, 3));
        }
        width = widest;
        remembered = mostOpen;
        effort = total;
    }
}
