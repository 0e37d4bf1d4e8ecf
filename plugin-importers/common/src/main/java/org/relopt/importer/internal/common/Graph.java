package org.relopt.importer.internal.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.api.InputException;

/** Nodes and edges as a file gives them. Attributes are by their names in lower case. */
public final class Graph {
    private static final int MOST_EDGES = 1_000_000;

    final Map<String, Node> nodes = new LinkedHashMap<>();
    final List<Edge> edges = new ArrayList<>();

    /** A node; its attribute {@code label} or {@code name} names it for people. */
    public record Node(String id, Map<String, String> attributes, String place) {}

    /** An edge between the nodes with these ids. */
    public record Edge(String from, String to, boolean directed, Map<String, String> attributes, String place) {}

    public boolean has(String id) {
        return nodes.containsKey(id);
    }

    public void add(Node node) {
        Node earlier = nodes.putIfAbsent(node.id(), node);
        if (earlier != null) {
            throw new InputException(
                    node.place(),
                    "the node id '" + node.id() + "' is also used at " + earlier.place() + "; give each node its own");
        }
    }

    public void add(Edge edge) {
        if (edges.size() == MOST_EDGES) {
            throw new InputException(edge.place(), "more than the limit of 1,000,000 edges; leave some out");
        }
        edges.add(edge);
    }
}
