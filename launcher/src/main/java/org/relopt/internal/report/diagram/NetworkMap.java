package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.relopt.api.explain.Diagram;
import org.relopt.api.structure.Network;
import org.relopt.internal.explain.parts.Part;
import org.relopt.internal.report.diagram.Item.State;

/** Draws a network with the design on it. Links that are built give it its shape, and the others are faint. */
final class NetworkMap {
    private final Network network;
    private final List<String> names;
    private final List<Item> items;
    private final Captions captions;

    /** {@code items} are the network's inputs: its links, and then the nodes that can fail. */
    NetworkMap(Network network, List<String> names, List<Item> items, Captions captions) {
        this.network = network;
        this.names = names;
        this.items = items;
        this.captions = captions;
    }

    Optional<Drawing> draw() {
        Map<Integer, Integer> places = places();
        Map<Integer, Item> failing = new HashMap<>();
        for (int node = 0; node < network.nodes().size(); node++) {
            failing.put(
                    network.nodes().get(node).number(),
                    items.get(network.links().size() + node));
        }
        Set<Integer> terminals = Set.copyOf(network.terminals());
        List<Diagram.Node> nodes = new ArrayList<>();
        List<Set<Role>> roles = new ArrayList<>();
        for (int number : places.keySet()) {
            Optional<Item> item = Optional.ofNullable(failing.get(number));
            boolean terminal = terminals.contains(number);
            List<String> contents = item.map(held -> words(held, name(number))).orElse(List.of());
            nodes.add(new Diagram.Node(name(number), contents, terminal));
            Set<Role> set = EnumSet.noneOf(Role.class);
            item.ifPresent(held -> set.addAll(roles(held)));
            if (terminal || set.isEmpty()) {
                set.add(terminal ? Role.TERMINAL : Role.BARE);
            }
            roles.add(set);
        }
        List<Diagram.Link> links = new ArrayList<>();
        List<Graph.Style> styles = new ArrayList<>();
        for (Network.Link link : network.links()) {
            Item item = items.get(links.size());
            String ends = name(link.from()) + "-" + name(link.to());
            Set<Role> set = roles(item);
            String label = set.contains(Role.UNBUILT) ? "" : String.join(", ", words(item, ends));
            links.add(new Diagram.Link(
                    places.getOrDefault(link.from(), 0), places.getOrDefault(link.to(), 0), label, link.directed()));
            styles.add(new Graph.Style(set, captions.box(item).tooltip));
        }
        return Layouts.draw(new Graph(new Diagram(nodes, links), roles, styles));
    }

    /** A layout starts at its first node, which is to be the source. */
    private Map<Integer, Integer> places() {
        Set<Integer> numbers = new TreeSet<>(network.terminals());
        network.links().forEach(link -> numbers.addAll(List.of(link.from(), link.to())));
        network.nodes().forEach(node -> numbers.add(node.number()));
        Map<Integer, Integer> places =
                new LinkedHashMap<>(Map.of(network.terminals().get(0), 0));
        numbers.forEach(number -> places.putIfAbsent(number, places.size()));
        return places;
    }

    private String name(int node) {
        return node >= 0 && node < names.size() ? names.get(node) : "node " + node;
    }

    /** A name that only repeats the place is left out. */
    private List<String> words(Item item, String place) {
        Part part = item.part;
        List<String> words = new ArrayList<>();
        if (!part.name().isEmpty() && !part.name().equals(place)) {
            words.add(part.name());
        }
        if (!(part.isConstant() && part.works())) {
            words.addAll(captions.lines(item));
        }
        words.removeIf(word -> word.equals(Role.NEW.meaning()) || word.equals(Role.INSTALLED.meaning()));
        return words;
    }

    private Set<Role> roles(Item item) {
        if (!item.part.works()) {
            return Set.of(Role.UNBUILT);
        }
        return item.state == State.LEAF && item.part.isConstant() ? Set.of() : captions.roles(item);
    }
}
