package org.relopt.internal.report.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.relopt.api.explain.Diagram;

/** The shape of a diagram, which decides its layout. A link from a node to itself carries nothing and is left out. */
final class Graph {
    final List<Diagram.Node> nodes;
    final List<Diagram.Link> links;
    final List<Set<Role>> nodeRoles;
    final List<Style> linkStyles = new ArrayList<>();
    private final List<List<Diagram.Link>> linksAt = new ArrayList<>();

    /** How a link is drawn. */
    record Style(Set<Role> roles, String tooltip) {}

    Graph(Diagram diagram) {
        this(
                diagram,
                roles(diagram),
                diagram.links().stream()
                        .map(link -> new Style(Set.of(), link.label()))
                        .toList());
    }

    Graph(Diagram diagram, List<Set<Role>> nodeRoles, List<Style> styles) {
        this.nodeRoles = nodeRoles;
        nodes = diagram.nodes();
        links = new ArrayList<>();
        for (int index = 0; index < styles.size(); index++) {
            Diagram.Link link = diagram.links().get(index);
            if (link.from() != link.to()) {
                links.add(link);
                linkStyles.add(styles.get(index));
            }
        }
        nodes.forEach(node -> linksAt.add(new ArrayList<>()));
        for (Diagram.Link link : links) {
            linksAt.get(link.from()).add(link);
            linksAt.get(link.to()).add(link);
        }
    }

    private static List<Set<Role>> roles(Diagram diagram) {
        boolean anyContents = diagram.nodes().stream()
                        .anyMatch(node -> !node.contents().isEmpty())
                || diagram.links().stream().anyMatch(link -> !link.label().isEmpty());
        return diagram.nodes().stream()
                .map(node -> node.terminal()
                        ? Role.TERMINAL
                        : node.contents().isEmpty() && anyContents ? Role.BARE : Role.EQUIPPED)
                .map(Set::of)
                .toList();
    }

    boolean isBuilt(int link) {
        return !linkStyles.get(link).roles().contains(Role.UNBUILT);
    }

    /** The links that give a drawing its shape: those that are built, and the fewest others that join the rest on. */
    Graph skeleton() {
        int[] piece = IntStream.range(0, size()).toArray();
        List<Diagram.Link> kept = new ArrayList<>();
        for (boolean built : List.of(true, false)) {
            for (int index = 0; index < links.size(); index++) {
                Diagram.Link link = links.get(index);
                int from = piece[link.from()];
                int to = piece[link.to()];
                if (isBuilt(index) == built && (built || from != to)) {
                    kept.add(link);
                    Arrays.setAll(piece, node -> piece[node] == from ? to : piece[node]);
                }
            }
        }
        // A tree would unfold to a line, along which the links that close it could not be told apart.
        return kept.size() < size() ? this : new Graph(new Diagram(nodes, kept));
    }

    int size() {
        return nodes.size();
    }

    /** The fewest links to each node, whichever way they point. A node out of reach is one beyond the farthest. */
    int[] distances(int start) {
        int[] distances = new int[size()];
        Arrays.fill(distances, -1);
        distances[start] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        int farthest = 0;
        while (!queue.isEmpty()) {
            int node = queue.remove();
            farthest = distances[node];
            for (Diagram.Link link : linksAt.get(node)) {
                int next = link.from() + link.to() - node;
                if (distances[next] < 0) {
                    distances[next] = farthest + 1;
                    queue.add(next);
                }
            }
        }
        int beyond = farthest + 1;
        return Arrays.stream(distances).map(each -> each < 0 ? beyond : each).toArray();
    }

    /** The most links on a way to each node, if all links are directed and form no cycle. */
    Optional<int[]> layers() {
        int[] waiting = new int[size()];
        links.forEach(link -> waiting[link.to()] += link.directed() ? 1 : 2);
        Deque<Integer> ready = new ArrayDeque<>();
        for (int node = 0; node < size(); node++) {
            if (waiting[node] == 0) {
                ready.add(node);
            }
        }
        int[] layers = new int[size()];
        int placed = 0;
        for (; !ready.isEmpty(); placed++) {
            int node = ready.remove();
            for (Diagram.Link link : linksAt.get(node)) {
                if (link.from() == node) {
                    layers[link.to()] = Math.max(layers[link.to()], layers[node] + 1);
                    if (--waiting[link.to()] == 0) {
                        ready.add(link.to());
                    }
                }
            }
        }
        return placed == size() ? Optional.of(layers) : Optional.empty();
    }

    /** Each node's place in the row, if the nodes follow one another. Links may still skip some. */
    Optional<int[]> chain() {
        return layers().filter(Graph::allDiffer)
                .or(() -> Optional.of(distances(0)).filter(Graph::allDiffer));
    }

    private static boolean allDiffer(int[] places) {
        return Arrays.stream(places).distinct().count() == places.length;
    }

    boolean hasLabels() {
        return links.stream().anyMatch(link -> !link.label().isEmpty());
    }
}
