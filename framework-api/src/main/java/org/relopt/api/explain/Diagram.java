package org.relopt.api.explain;

import java.util.List;

/**
 * A system as boxes and lines. The host lays it out from left to right, starting at the first node.
 *
 * @param nodes the boxes
 * @param links the lines between them
 */
public record Diagram(List<Node> nodes, List<Link> links) {
    /** Copies the lists. */
    public Diagram {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
    }

    /**
     * A place in the system.
     *
     * @param name its label
     * @param contents a line for each thing that the design puts there
     * @param terminal whether it is a source or a destination
     */
    public record Node(String name, List<String> contents, boolean terminal) {
        /** Copies the list. */
        public Node {
            contents = List.copyOf(contents);
        }
    }

    /**
     * A connection.
     *
     * @param from the index of a node
     * @param to the index of a node
     * @param label what the design puts on it, or nothing
     * @param directed whether it works one way only
     */
    public record Link(int from, int to, String label, boolean directed) {}
}
