package org.relopt.importer.internal.graphml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.relopt.importer.internal.common.Element;
import org.relopt.importer.internal.common.Graph;
import org.relopt.importer.internal.common.GraphImporter;
import org.relopt.importer.internal.common.Xml;

/** Reads one flat graph of a GraphML file. */
public final class GraphMlImporter extends GraphImporter {
    /** For {@link java.util.ServiceLoader}. */
    public GraphMlImporter() {}

    @Override
    public String id() {
        return "graphml";
    }

    @Override
    public String description() {
        return "A network in GraphML, as from yEd, Gephi, NetworkX or the Internet Topology Zoo.";
    }

    @Override
    public boolean reads(Source file) {
        return Xml.holds(file, "graphml");
    }

    @Override
    protected Graph graph(Source file, Consumer<String> warnings) {
        Element root = Xml.root(file, "graphml");
        List<Element> graphs = root.children("graph");
        if (graphs.size() != 1) {
            throw root.refusal("the file holds " + graphs.size() + " graphs; give a file with one <graph>");
        }
        Map<String, Element> keys = new LinkedHashMap<>();
        root.children("key").forEach(key -> keys.put(key.required("id"), key));
        Element drawn = graphs.get(0);
        boolean oneWay = either(drawn, "edgedefault", "directed", "undirected", false);
        Graph graph = new Graph();
        for (Element part : drawn.children()) {
            switch (part.tag()) {
                case "node" -> graph.add(new Graph.Node(part.required("id"), attributes(part, keys), part.place()));
                case "edge" ->
                    graph.add(new Graph.Edge(
                            part.required("source"),
                            part.required("target"),
                            either(part, "directed", "true|1", "false|0", oneWay),
                            attributes(part, keys),
                            part.place()));
                case "data", "desc" -> {}
                default -> throw part.refusal("<" + part.tag() + "> is not supported; use plain nodes and edges");
            }
        }
        return graph;
    }

    private static boolean either(Element element, String attribute, String yes, String no, boolean otherwise) {
        String value = element.attributes().get(attribute);
        if (value != null && !value.matches("(?i)" + yes + "|" + no)) {
            throw element.refusal(
                    attribute + " is '" + value + "'; write " + (yes + " or " + no).replaceAll("\\|\\d", ""));
        }
        return value == null ? otherwise : value.matches("(?i)" + yes);
    }

    private static Map<String, String> attributes(Element part, Map<String, Element> keys) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Element key : keys.values()) {
            if (List.of("all", part.tag()).contains(key.attribute("for").orElse("all"))) {
                key.children("default").forEach(value -> attributes.put(name(key), value.text()));
            }
        }
        Map<String, String> drawn = new HashMap<>();
        for (Element child : part.children()) {
            if (child.tag().equals("graph") || child.tag().equals("locator")) {
                throw child.refusal("a nested <" + child.tag() + "> is not supported; ungroup its nodes");
            }
            if (child.tag().equals("data")) {
                Element key = keys.get(child.required("key"));
                attributes.put(key == null ? child.required("key").toLowerCase(Locale.ROOT) : name(key), child.text());
                findDrawnLabel(child, drawn);
            }
        }
        drawn.forEach(attributes::putIfAbsent);
        return attributes;
    }

    /** yEd keeps a node's label among its graphics. */
    private static void findDrawnLabel(Element element, Map<String, String> found) {
        if (element.tag().equals("NodeLabel") && !element.text().isEmpty()) {
            found.putIfAbsent("label", element.text().replaceAll("\\s+", " "));
        }
        element.children().forEach(child -> findDrawnLabel(child, found));
    }

    private static String name(Element key) {
        return key.attribute("attr.name").orElse(key.required("id")).toLowerCase(Locale.ROOT);
    }
}
