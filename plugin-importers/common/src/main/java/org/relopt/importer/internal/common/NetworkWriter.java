package org.relopt.importer.internal.common;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relopt.api.InputException;
import org.relopt.importer.internal.common.Graph.Edge;
import org.relopt.importer.internal.common.Graph.Node;

/** Writes a graph as an instance of rbd: a row for each link, and for each node that has failure data. */
final class NetworkWriter {
    private final String file;
    private final Graph graph;
    private final GraphImporter.Parameters parameters;
    private final Consumer<String> warnings;
    private final Map<String, String> namesById = new LinkedHashMap<>();
    private final Map<String, List<String>> neighbours = new HashMap<>();
    private final UniqueNames subsystems = new UniqueNames(List.of());
    private final List<Object> components = new ArrayList<>();
    private final List<Object> links = new ArrayList<>();
    private final List<Object> nodes = new ArrayList<>();

    NetworkWriter(String file, Graph graph, GraphImporter.Parameters parameters, Consumer<String> warnings) {
        this.file = file;
        this.graph = graph;
        this.parameters = parameters;
        this.warnings = warnings;
    }

    Map<String, Object> instance() {
        if (graph.edges.isEmpty()) {
            throw new InputException(file, "the graph has no edges; add the links of the network");
        }
        nameNodes();
        Map<String, Object> defaults = FailureData.of(parameters);
        graph.edges.forEach(edge -> addLink(edge, defaults));
        graph.nodes.values().forEach(this::addNode);
        List<String> terminals = terminals();
        warnOfUnreached(terminals);

        Map<String, Object> instance = new LinkedHashMap<>();
        instance.put("model", "rbd");
        parameters
                .missionTime()
                .ifPresent(
                        time -> instance.put("missionTime", FailureData.value("missionTime", time, "the parameters")));
        instance.put("components", components);
        instance.put("links", links);
        instance.put("nodes", nodes);
        // With one-way links it matters which terminal is the first.
        if (!parameters.terminals().isEmpty() || graph.edges.stream().anyMatch(Edge::directed)) {
            instance.put("terminals", terminals);
        }
        instance.values().removeIf(List.of()::equals);
        return instance;
    }

    private void nameNodes() {
        Map<String, Long> uses = graph.nodes.values().stream()
                .collect(Collectors.groupingBy(NetworkWriter::label, Collectors.counting()));
        UniqueNames names = new UniqueNames(List.of());
        for (Node node : graph.nodes.values()) {
            String label = label(node);
            namesById.put(node.id(), names.like(uses.getOrDefault(label, 0L) == 1 ? label : label + " #" + node.id()));
        }
    }

    private static String label(Node node) {
        String label = node.attributes().getOrDefault("label", node.attributes().getOrDefault("name", ""));
        return label.isBlank() ? node.id() : label.strip();
    }

    private String name(String id, String place) {
        String name = namesById.get(id);
        if (name == null) {
            throw InputException.unknown(place, "node", id, namesById.keySet());
        }
        return name;
    }

    private void addLink(Edge edge, Map<String, Object> defaults) {
        String from = name(edge.from(), edge.place());
        String to = name(edge.to(), edge.place());
        Map<String, Object> data = FailureData.of(edge.attributes(), defaults, edge.place());
        if (!FailureData.saysHowItFails(data)) {
            throw new InputException(
                    edge.place(),
                    "the link from '" + from + "' to '" + to + "' has no failure data; give the edge an attribute such"
                            + " as availability, or give all links one: relopt import " + file
                            + " --param availability=0.999");
        }
        neighbours.computeIfAbsent(from, node -> new ArrayList<>()).add(to);
        List<String> back = neighbours.computeIfAbsent(to, node -> new ArrayList<>());
        String subsystem = subsystems.like(from + "-" + to);
        Map<String, Object> row;
        if (edge.directed()) {
            links.add(row("from", from, "to", to, "subsystem", subsystem, "directed", true));
            row = row("subsystem", subsystem);
        } else {
            back.add(from);
            row = subsystem.equals(from + "-" + to)
                    ? row("from", from, "to", to)
                    : row("subsystem", subsystem, "from", from, "to", to);
        }
        row.putAll(data);
        components.add(row);
    }

    private void addNode(Node node) {
        String name = name(node.id(), node.place());
        if (!neighbours.containsKey(name)) {
            // A node exists by its links, so one that has none gets a loop.
            links.add(row("from", name, "to", name));
        }
        Map<String, Object> data = FailureData.of(node.attributes(), Map.of(), node.place());
        if (!data.isEmpty()) {
            String subsystem = subsystems.like(name);
            Map<String, Object> row = row("subsystem", subsystem);
            row.putAll(data);
            components.add(row);
            nodes.add(row("name", name, "subsystem", subsystem));
        }
    }

    private List<String> terminals() {
        if (parameters.terminals().isEmpty()) {
            return List.copyOf(namesById.values());
        }
        List<String> terminals = new ArrayList<>();
        for (String given : parameters.terminals()) {
            String name = namesById.containsValue(given) ? given : namesById.get(given);
            if (name == null) {
                throw InputException.unknown(file + ": terminals", "node", given, namesById.values());
            }
            terminals.add(name);
        }
        return terminals;
    }

    private void warnOfUnreached(List<String> terminals) {
        String source = terminals.get(0);
        if (parameters.terminals().isEmpty() && graph.edges.stream().anyMatch(Edge::directed)) {
            warnings.accept(file + ": some links work one way only, and the first node, '" + source
                    + "', was taken as the source that must reach all others; to choose, give the parameter terminals");
        }
        Set<String> reached = new HashSet<>(Set.of(source));
        Deque<String> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            neighbours.getOrDefault(open.pop(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::push);
        }
        terminals.stream()
                .filter(terminal -> !reached.contains(terminal))
                .findFirst()
                .ifPresent(lost -> warnings.accept(file + ": no path leads from '" + source + "' to '" + lost
                        + "', so the network never works; add a link, or name the nodes that matter in the parameter"
                        + " terminals"));
    }

    private static Map<String, Object> row(Object... keysAndValues) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            row.put((String) keysAndValues[index], keysAndValues[index + 1]);
        }
        return row;
    }
}
