package org.relopt.kit.internal.diagram.network;

import java.util.Arrays;
import org.relopt.kit.internal.diagram.network.Graph.Edge;

/** An order of the links, with the steps at which each node and variable is first and last needed. */
final class Sweep {
    static final int NEVER = -1;

    final Graph graph;
    final Edge[] edges;
    final Span nodes;
    final Span variables;

    /** The most nodes on the frontier at once. */
    final int width;

    /** The most variables whose states are remembered at once. */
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

    Sweep(Graph graph, Edge[] edges) {
        this.graph = graph;
        this.edges = edges;
        nodes = Span.of(graph.edgesAt.length);
        variables = Span.of(graph.variables);
        for (int step = 0; step < edges.length; step++) {
            nodes.touch(edges[step].from(), step);
            nodes.touch(edges[step].to(), step);
            for (int variable : edges[step].needs()) {
                variables.touch(variable, step);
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
                terminalsMet += node < graph.terminals ? nodes.starting(step, node) : 0;
            }
            for (int variable : edge.needs()) {
                open += variables.starting(step, variable);
            }
            widest = Math.max(widest, frontier);
            mostOpen = Math.max(mostOpen, open);
            frontier -= nodes.ending(step, edge.from()) + nodes.ending(step, edge.to());
            for (int variable : edge.needs()) {
                open -= variables.ending(step, variable);
            }
            // Each node about triples the states, each remembered variable doubles them, and each terminal adds some.
            total += Math.exp(1.2 * frontier + 0.7 * open + 0.8 * Math.min(terminalsMet, 3));
        }
        width = widest;
        remembered = mostOpen;
        effort = total;
    }
}
