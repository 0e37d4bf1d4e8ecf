package org.relopt.importer.internal.gml;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.relopt.api.InputException;
import org.relopt.importer.internal.common.Element;
import org.relopt.importer.internal.common.Graph;
import org.relopt.importer.internal.common.GraphImporter;

/** Reads one graph in the Graph Modelling Language. */
public final class GmlImporter extends GraphImporter {
    private static final Pattern OPENING = Pattern.compile("(?m)^[ \\t]*+graph\\s*+\\[");

    /** For {@link java.util.ServiceLoader}. */
    public GmlImporter() {}

    @Override
    public String id() {
        return "gml";
    }

    @Override
    public String description() {
        return "A network in the Graph Modelling Language, as from igraph, NetworkX or TopoHub.";
    }

    @Override
    public boolean reads(Source file) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(".gml")
                || OPENING.matcher(file.text()).find();
    }

    @Override
    protected Graph graph(Source file, Consumer<String> warnings) {
        List<Element> graphs = new GmlParser(file).document().children("graph");
        if (graphs.size() != 1) {
            throw new InputException(
                    file.name(), "holds " + graphs.size() + " graphs; give a file with one graph [ ... ]");
        }
        Element drawn = graphs.get(0);
        boolean oneWay = isDirected(drawn, false);
        Graph graph = new Graph();
        for (Element node : drawn.children("node")) {
            graph.add(new Graph.Node(value(node, "id"), node.attributes(), node.place()));
        }
        for (Element edge : drawn.children("edge")) {
            graph.add(new Graph.Edge(
                    value(edge, "source"),
                    value(edge, "target"),
                    isDirected(edge, oneWay),
                    edge.attributes(),
                    edge.place()));
        }
        return graph;
    }

    private static boolean isDirected(Element list, boolean otherwise) {
        String value = list.attribute("directed").orElse(otherwise ? "1" : "0");
        if (!value.equals("0") && !value.equals("1")) {
            throw list.refusal("directed is '" + value + "'; write 0 or 1");
        }
        return value.equals("1");
    }

    private static String value(Element list, String key) {
        return list.attribute(key)
                .orElseThrow(() -> list.refusal("this " + list.tag() + " has no " + key + "; add one"));
    }
}
