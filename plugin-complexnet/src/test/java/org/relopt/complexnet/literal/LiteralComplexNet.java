package org.relopt.complexnet.literal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relopt.complexnet.Allocation;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.Link;

/**
 * The paper's method: find all minimal paths, turn them once into a sum of disjoint products like its equations 4 and
 * 6, and evaluate that with R = 1 - (1 - r)^x for each subsystem. Like the paper, it knows only parallel subsystems.
 */
public final class LiteralComplexNet {
    private final List<Component> components;
    private final Map<String, Integer> subsystems = new HashMap<>();
    private final int[] subsystemOf;
    private final double[] unitFailure;
    private final List<BitSet> paths;

    /** Each term lists its factors: 2s for Q of subsystem s, and 2s + 1 for its R. */
    private final int[][] terms;

    private final double[] factors;

    private record Product(BitSet working, BitSet failed) {}

    /** Derives the reliability expression. */
    public LiteralComplexNet(ComplexNetInstance instance) {
        if (instance.subsystems().stream().anyMatch(rule -> rule.required() > 1)) {
            throw new IllegalArgumentException("The paper's subsystems need one working unit");
        }
        components = instance.components();
        components.forEach(component -> subsystems.putIfAbsent(component.subsystem(), subsystems.size()));
        subsystemOf = components.stream()
                .mapToInt(component -> subsystems.get(component.subsystem()))
                .toArray();
        unitFailure = components.stream()
                .mapToDouble(component -> 1 - component.reliability())
                .toArray();
        paths = minimal(
                instance.paths().isEmpty()
                        ? networkPaths(instance)
                        : instance.paths().stream().map(this::setOf).toList());
        terms = disjointProducts().stream().map(LiteralComplexNet::factorsOf).toArray(int[][]::new);
        factors = new double[2 * subsystems.size()];
    }

    /** The minimal paths, with subsystems numbered in the order of their first components. */
    public List<List<Integer>> minimalPaths() {
        return paths.stream().map(path -> path.stream().boxed().toList()).toList();
    }

    /** A design as the number of units of each of the instance's components. */
    public int[] units(List<Allocation> design) {
        return components.stream()
                .mapToInt(component -> design.stream()
                        .filter(row -> row.subsystem().equals(component.subsystem())
                                && row.version().equals(component.version()))
                        .mapToInt(Allocation::units)
                        .sum())
                .toArray();
    }

    /** The system's reliability. It allocates nothing. */
    public double reliability(int[] units) {
        for (int at = 0; at < factors.length; at += 2) {
            factors[at] = 1;
        }
        for (int component = 0; component < units.length; component++) {
            factors[2 * subsystemOf[component]] *= Math.pow(unitFailure[component], units[component]);
        }
        for (int at = 0; at < factors.length; at += 2) {
            factors[at + 1] = 1 - factors[at];
        }
        double total = 0;
        for (int[] term : terms) {
            double product = 1;
            for (int factor : term) {
                product *= factors[factor];
            }
            total += product;
        }
        return total;
    }

    private BitSet setOf(List<String> names) {
        BitSet set = new BitSet();
        names.forEach(name -> set.set(subsystems.get(name)));
        return set;
    }

    /** One route to each terminal, in every combination. */
    private List<BitSet> networkPaths(ComplexNetInstance instance) {
        List<BitSet> combined = List.of(new BitSet());
        for (String terminal :
                instance.terminals().subList(1, instance.terminals().size())) {
            List<BitSet> routes = new ArrayList<>();
            walk(instance, instance.terminals().get(0), terminal, new HashSet<>(), new BitSet(), routes);
            combined = minimal(combined.stream()
                    .flatMap(earlier -> routes.stream().map(route -> union(earlier, route)))
                    .toList());
        }
        return combined;
    }

    private void walk(
            ComplexNetInstance instance,
            String node,
            String end,
            Set<String> visited,
            BitSet before,
            List<BitSet> routes) {
        BitSet needed = (BitSet) before.clone();
        instance.nodes().stream()
                .filter(failing -> failing.name().equals(node))
                .forEach(failing -> needed.set(subsystems.get(failing.subsystem())));
        if (node.equals(end)) {
            routes.add(needed);
        } else if (visited.add(node)) {
            for (Link link : instance.links()) {
                if (link.from().equals(node) || (link.to().equals(node) && !link.directed())) {
                    String next = link.from().equals(node) ? link.to() : link.from();
                    walk(
                            instance,
                            next,
                            end,
                            visited,
                            union(needed, setOf(link.subsystem().stream().toList())),
                            routes);
                }
            }
            visited.remove(node);
        }
    }

    private static List<BitSet> minimal(List<BitSet> all) {
        List<BitSet> kept = new ArrayList<>();
        for (BitSet path : all.stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList()) {
            if (kept.stream().noneMatch(shorter -> union(shorter, path).equals(path))) {
                kept.add(path);
            }
        }
        return kept;
    }

    /** Abraham's method: split each path's product until it excludes every earlier path. */
    private List<Product> disjointProducts() {
        List<Product> all = new ArrayList<>();
        for (int index = 0; index < paths.size(); index++) {
            List<Product> products = List.of(new Product(paths.get(index), new BitSet()));
            for (BitSet earlier : paths.subList(0, index)) {
                List<Product> split = new ArrayList<>();
                products.forEach(product -> exclude(earlier, product, split));
                products = split;
            }
            all.addAll(products);
        }
        return all;
    }

    private static void exclude(BitSet path, Product product, List<Product> results) {
        if (path.intersects(product.failed)) {
            results.add(product);
            return;
        }
        BitSet working = (BitSet) product.working.clone();
        path.stream().filter(subsystem -> !product.working.get(subsystem)).forEach(subsystem -> {
            BitSet failed = (BitSet) product.failed.clone();
            failed.set(subsystem);
            results.add(new Product((BitSet) working.clone(), failed));
            working.set(subsystem);
        });
    }

    private static int[] factorsOf(Product product) {
        return union(product.working, product.failed).stream()
                .map(subsystem -> 2 * subsystem + (product.working.get(subsystem) ? 1 : 0))
                .toArray();
    }

    private static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }
}
