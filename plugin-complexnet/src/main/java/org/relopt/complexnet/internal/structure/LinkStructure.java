package org.relopt.complexnet.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relopt.api.InputException;
import org.relopt.api.explain.Diagram;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.ComplexNetInstance.Link;
import org.relopt.complexnet.ComplexNetInstance.Node;
import org.relopt.complexnet.internal.catalog.Components;

/** A system that works while its source reaches every other terminal. The terminals are nodes 0, 1, and so on. */
final class LinkStructure implements Structure {
    /** In place of the subsystem of a link or a node. */
    private static final int NEVER_FAILS = -1;

    private static final int MOST_LINKS_DRAWN = 400;

    private final int terminals;
    private final Edge[] edges;
    private final int[] nodeSubsystems;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    private record Edge(int from, int to, int subsystem, boolean directed) {}

    LinkStructure(ComplexNetInstance instance, Components components) {
        terminals = instance.terminals().size();
        numberNodes(instance);
        nodeSubsystems = nodeSubsystems(instance.nodes(), components);
        edges = new Edge[instance.links().size()];
        for (int row = 0; row < edges.length; row++) {
            Link link = instance.links().get(row);
            String path = "links[" + row + "]";
            int from = numberOf(link.from(), path);
            int to = numberOf(link.to(), path);
            int own = link.subsystem().isEmpty()
                    ? NEVER_FAILS
                    : components.indexOf(link.subsystem().get(), path + ".subsystem");
            edges[row] = new Edge(from, to, own, link.directed());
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

    private int[] nodeSubsystems(List<Node> failing, Components components) {
        int[] found = new int[numbers.size()];
        Arrays.fill(found, NEVER_FAILS);
        for (int row = 0; row < failing.size(); row++) {
            Node node = failing.get(row);
            String path = "nodes[" + row + "]";
            int number = numberOf(node.name(), path + ".name");
            if (found[number] != NEVER_FAILS) {
                throw new InputException(path + ".name", "'" + node.name() + "' is listed twice; keep one row for it");
            }
            found[number] = components.indexOf(node.subsystem(), path + ".subsystem");
        }
        return found;
    }

    @Override
    public Block block() {
        List<Network.Link> links = new ArrayList<>();
        for (Edge edge : edges) {
            Block block = edge.subsystem == NEVER_FAILS ? Block.series(List.of()) : Block.group(edge.subsystem);
            links.add(new Network.Link(edge.from, edge.to, block, edge.directed));
        }
        List<Network.Node> nodes = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        for (int node = 0; node < nodeSubsystems.length; node++) {
            if (nodeSubsystems[node] != NEVER_FAILS) {
                nodes.add(new Network.Node(node, Block.group(nodeSubsystems[node])));
            }
            if (node < terminals) {
                ends.add(node);
            }
        }
        return Block.network(new Network(links, nodes, ends));
    }

    @Override
    public List<String> nodeNames() {
        return List.copyOf(numbers.keySet());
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
