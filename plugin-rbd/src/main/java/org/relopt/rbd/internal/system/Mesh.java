package org.relopt.rbd.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.InputException;
import org.relopt.api.Warning;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.rbd.Component;
import org.relopt.rbd.RbdInstance;
import org.relopt.rbd.internal.system.Layout.Part;

/**
 * A network under the user's names.
 *
 * @param names of the nodes, by number; the first terminal is node 0
 * @param failing the part that each node which can fail depends on
 */
public record Mesh(List<String> names, List<Link> links, Map<Integer, Part> failing, List<Integer> terminals) {
    /** A connection; one without a part never fails. */
    public record Link(int from, int to, Optional<Part> part, boolean directed) {}

    /** The network of an instance that has links, in {@code links} or among its components. */
    static Optional<Mesh> of(
            RbdInstance instance, Rows rows, BiFunction<String, String, Part> parts, List<Warning> warnings) {
        Map<String, RbdInstance.Link> byPath = new LinkedHashMap<>();
        for (int row = 0; row < instance.links().size(); row++) {
            byPath.put("links[" + row + "]", instance.links().get(row));
        }
        addComponents(instance, rows, byPath, warnings);
        if (byPath.isEmpty()) {
            if (!instance.nodes().isEmpty() || !instance.terminals().isEmpty()) {
                String field = instance.nodes().isEmpty() ? "terminals" : "nodes";
                throw new InputException(
                        field,
                        field
                                + " belong to a network, but there are no links; give links, or give the components from and to");
            }
            return Optional.empty();
        }
        Map<String, Integer> numbers = numbers(instance.terminals(), byPath);
        List<Link> links = new ArrayList<>();
        byPath.forEach((path, link) -> links.add(new Link(
                number(numbers, link.from(), path),
                number(numbers, link.to(), path),
                link.subsystem().map(name -> parts.apply(name, path + ".subsystem")),
                link.directed())));
        Map<Integer, Part> failing = new LinkedHashMap<>();
        for (RbdInstance.Node node : instance.nodes()) {
            String path = "nodes[" + failing.size() + "]";
            int number = number(numbers, node.name(), path + ".name");
            if (failing.put(number, parts.apply(node.subsystem(), path + ".subsystem")) != null) {
                throw new InputException(
                        path + ".name",
                        "node '" + node.name() + "' has two rows; keep one, with a series block if it needs both");
            }
        }
        int terminals = instance.terminals().isEmpty()
                ? numbers.size()
                : instance.terminals().size();
        return Optional.of(new Mesh(
                List.copyOf(numbers.keySet()),
                links,
                failing,
                IntStream.range(0, terminals).boxed().toList()));
    }

    /** The versions of one subsystem between the same two nodes are one link. */
    private static void addComponents(
            RbdInstance instance, Rows rows, Map<String, RbdInstance.Link> byPath, List<Warning> warnings) {
        Set<RbdInstance.Link> seen = new HashSet<>();
        Map<String, String> startOfUnnamed = new HashMap<>();
        for (int row = 0; row < rows.offers.size(); row++) {
            Component component = instance.components().get(row);
            if (component.from().isEmpty()) {
                continue;
            }
            String from = component.from().get();
            String to = component.to().orElseThrow();
            String name = rows.offers.get(row).subsystem();
            RbdInstance.Link link = new RbdInstance.Link(from, to, Optional.of(name), false);
            if (!seen.add(link)) {
                continue;
            }
            byPath.put(Rows.path(row), link);
            if (component.subsystem().isPresent()) {
                continue;
            }
            if (to.equals(startOfUnnamed.get(to + "-" + from))) {
                warnings.add(new Warning(
                        Rows.path(row),
                        "links work both ways, so '" + name + "' is a second link beside '" + to + "-" + from
                                + "'; delete it if it is the same one, or else give it a subsystem"));
            }
            if (startOfUnnamed.put(name, from) != null) {
                throw new InputException(
                        Rows.path(row),
                        "two different links would both be named '" + name + "'; give this one a subsystem");
            }
        }
    }

    /** Numbers the terminals, and then the other nodes. */
    private static Map<String, Integer> numbers(List<String> terminals, Map<String, RbdInstance.Link> links) {
        Map<String, Integer> linked = new LinkedHashMap<>();
        links.values().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .forEach(name -> linked.putIfAbsent(name, linked.size()));
        if (terminals.size() == 1 && linked.size() > 1) {
            throw new InputException(
                    "terminals",
                    "'" + terminals.get(0)
                            + "' is the only terminal; add the nodes that it must reach, or leave terminals out for all");
        }
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (String name : terminals) {
            String path = "terminals[" + numbers.size() + "]";
            number(linked, name, path);
            if (numbers.put(name, numbers.size()) != null) {
                throw new InputException(path, "terminal '" + name + "' is listed twice; list it once");
            }
        }
        linked.keySet().forEach(name -> numbers.putIfAbsent(name, numbers.size()));
        return numbers;
    }

    private static int number(Map<String, Integer> numbers, String node, String path) {
        return Optional.ofNullable(numbers.get(node))
                .orElseThrow(() -> InputException.unknown(path, "node", node, numbers.keySet()));
    }

    /** What its links and nodes depend on. */
    List<Part> parts() {
        return Stream.concat(links.stream().flatMap(link -> link.part.stream()), failing.values().stream())
                .toList();
    }

    Block block(Function<Part, Block> blockOf) {
        Block perfect = Block.series(List.of());
        return Block.network(new Network(
                links.stream()
                        .map(link -> new Network.Link(
                                link.from, link.to, link.part.map(blockOf).orElse(perfect), link.directed))
                        .toList(),
                failing.entrySet().stream()
                        .map(node -> new Network.Node(node.getKey(), blockOf.apply(node.getValue())))
                        .toList(),
                terminals));
    }
}
