package org.relopt.complexnet.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.relopt.api.InputException;
import org.relopt.api.explain.Diagram;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.ComplexNetInstance.Link;
import org.relopt.complexnet.ComplexNetInstance.Node;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.kit.internal.diagram.DecisionDiagram;

/** A system that works while its source reaches every other terminal. The terminals are nodes 0, 1, and so on. */
final class Network implements Structure {
    static final int SOURCE = 0;

    /** In place of the subsystem of a link or a node. */
    static final int NEVER_FAILS = -1;

    private static final int MOST_LINKS_DRAWN = 400;

    final int terminals;
    final int subsystems;
    final Edge[] edges;

    /** The edges at each node, whichever way they point, without loops. */
    final Edge[][] edgesAt;

    private final int[] nodeSubsystems;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /**
     * A link between numbered nodes.
     *
     * @param needs the subsystems that must work for it to carry: its own and those of its ends
     */
    record Edge(int from, int to, int subsystem, boolean directed, int[] needs) {
        int across(int node) {
            return node == from ? to : from;
        }
    }

    Network(ComplexNetInstance instance, Catalog catalog) {
        terminals = instance.terminals().size();
        subsystems = catalog.subsystems.length;
        numberNodes(instance);
        nodeSubsystems = nodeSubsystems(instance.nodes(), catalog);
        edges = new Edge[instance.links().size()];
        int[] degrees = new int[numbers.size()];
        for (int row = 0; row < edges.length; row++) {
            Link link = instance.links().get(row);
            String path = "links[" + row + "]";
            int from = numberOf(link.from(), path);
            int to = numberOf(link.to(), path);
            int own = link.subsystem().isEmpty()
                    ? NEVER_FAILS
                    : catalog.indexOf(link.subsystem().get(), path + ".subsystem");
            edges[row] =
                    new Edge(from, to, own, link.directed(), failing(nodeSubsystems[from], nodeSubsystems[to], own));
            degrees[from] += from == to ? 0 : 1;
            degrees[to] += from == to ? 0 : 1;
        }
        edgesAt = new Edge[degrees.length][];
        for (int node = 0; node < degrees.length; node++) {
            edgesAt[node] = new Edge[degrees[node]];
        }
        for (Edge edge : edges) {
            if (edge.from != edge.to) {
                edgesAt[edge.from][--degrees[edge.from]] = edge;
                edgesAt[edge.to][--degrees[edge.to]] = edge;
            }
        }
    }

    private void numberNodes(ComplexNetInstance instance) {
        Map<String, Boolean> linked = new LinkedHashMap<>();
        for (Link link : instance.links()) {
            linked.put(link.from(), true);
            linked.put(link.to(), true);
        }
        for (int row = 0; row < terminals; row++) {
            String name = instance.terminals().get(row);
            if (!linked.containsKey(name)) {
                throw InputException.unknown("terminals[" + row + "]", "node", name, linked.keySet());
            }
            if (numbers.put(name, row) != null) {
                throw new InputException("terminals[" + row + "]", "'" + name + "' is listed twice; list it once");
            }
        }
        for (String name : linked.keySet()) {
            numbers.putIfAbsent(name, numbers.size());
        }
    }

    private int numberOf(String node, String path) {
        Integer number = numbers.get(node);
        if (number == null) {
            throw InputException.unknown(path, "node", node, numbers.keySet());
        }
        return number;
    }

    private int[] nodeSubsystems(List<Node> failing, Catalog catalog) {
        int[] found = new int[numbers.size()];
        Arrays.fill(found, NEVER_FAILS);
        for (int row = 0; row < failing.size(); row++) {
            Node node = failing.get(row);
            String path = "nodes[" + row + "]";
            int number = numberOf(node.name(), path + ".name");
            if (found[number] != NEVER_FAILS) {
                throw new InputException(path + ".name", "'" + node.name() + "' is listed twice; keep one row for it");
            }
            found[number] = catalog.indexOf(node.subsystem(), path + ".subsystem");
        }
        return found;
    }

    private static int[] failing(int... candidates) {
        int count = 0;
        for (int subsystem : candidates) {
            boolean repeated = (count > 0 && candidates[0] == subsystem) || (count > 1 && candidates[1] == subsystem);
            if (subsystem != NEVER_FAILS && !repeated) {
                candidates[count++] = subsystem;
            }
        }
        return Arrays.copyOf(candidates, count);
    }

    @Override
    public DecisionDiagram compile() {
        return FrontierSearch.compile(SweepOrder.best(this));
    }

    @Override
    public Predicate<boolean[]> newInspector() {
        boolean[] reached = new boolean[edgesAt.length];
        int[] queue = new int[edgesAt.length];
        return working -> {
            Arrays.fill(reached, false);
            reached[SOURCE] = true;
            queue[0] = SOURCE;
            int count = isUp(nodeSubsystems[SOURCE], working) ? 1 : 0;
            int missing = terminals - 1;
            for (int head = 0; head < count && missing > 0; head++) {
                int node = queue[head];
                for (Edge edge : edgesAt[node]) {
                    int next = edge.across(node);
                    boolean open = isUp(edge.subsystem, working) && !(edge.directed && edge.to == node);
                    if (open && !reached[next] && isUp(nodeSubsystems[next], working)) {
                        reached[next] = true;
                        queue[count++] = next;
                        missing -= next < terminals ? 1 : 0;
                    }
                }
            }
            return missing == 0;
        };
    }

    private static boolean isUp(int subsystem, boolean[] working) {
        return subsystem == NEVER_FAILS || working[subsystem];
    }

    @Override
    public Optional<Diagram> draw(List<String> labels) {
        if (edges.length > MOST_LINKS_DRAWN) {
            return Optional.empty();
        }
        List<Diagram.Node> nodes = new ArrayList<>();
        numbers.forEach((name, node) -> {
            int subsystem = nodeSubsystems[node];
            List<String> contents = subsystem == NEVER_FAILS ? List.of() : List.of(labels.get(subsystem));
            nodes.add(new Diagram.Node(name, contents, node < terminals));
        });
        List<Diagram.Link> links = new ArrayList<>();
        for (Edge edge : edges) {
            String label = edge.subsystem == NEVER_FAILS ? "" : labels.get(edge.subsystem);
            links.add(new Diagram.Link(edge.from, edge.to, label, edge.directed));
        }
        return Optional.of(new Diagram(nodes, links));
    }
}
