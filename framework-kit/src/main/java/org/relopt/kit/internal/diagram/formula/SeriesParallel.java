package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.kit.internal.diagram.formula.Formula.Gate;
import org.relopt.kit.internal.diagram.formula.Formula.Kind;

/** Joins parallel links, and the two links of a node that is no terminal, until none are left. */
final class SeriesParallel {
    private final Formula formula;
    private final int[] nodeLiterals;

    /** By node, its links under the keys of their ends and direction. */
    private final Map<Integer, Map<Long, Link>> linksAt = new TreeMap<>();

    record Link(int from, int to, int literal, boolean directed) {
        int across(int node) {
            return node == from ? to : from;
        }

        boolean leaves(int node) {
            return !directed || node == from;
        }

        long key() {
            return directed ? ~(((long) from << 32) | to) : ((long) Math.min(from, to) << 32) | Math.max(from, to);
        }
    }

    private SeriesParallel(Formula formula, int[] nodeLiterals) {
        this.formula = formula;
        this.nodeLiterals = nodeLiterals;
    }

    /** The source, which is the first terminal, reaches all the others while everything works. */
    static int reduce(Formula formula, List<Link> links, int[] nodeLiterals, Set<Integer> terminals) {
        SeriesParallel graph = new SeriesParallel(formula, nodeLiterals);
        links.forEach(graph::add);
        Deque<Integer> open = new ArrayDeque<>(graph.linksAt.keySet());
        while (!open.isEmpty()) {
            int node = open.remove();
            Map<Long, Link> own = graph.linksAt.get(node);
            if (own != null && own.size() <= 2 && !terminals.contains(node)) {
                graph.bypass(node, List.copyOf(own.values()), open);
            }
        }
        return graph.literal(List.copyOf(terminals));
    }

    private Map<Long, Link> at(int node) {
        return linksAt.computeIfAbsent(node, key -> new LinkedHashMap<>());
    }

    private void add(Link link) {
        Link twin = at(link.from).get(link.key());
        Link joined = twin == null
                ? link
                : new Link(link.from, link.to, formula.or(twin.literal, link.literal), link.directed);
        at(link.from).put(link.key(), joined);
        at(link.to).put(link.key(), joined);
    }

    private void bypass(int node, List<Link> links, Deque<Integer> open) {
        linksAt.remove(node);
        for (Link link : links) {
            at(link.across(node)).remove(link.key());
            open.add(link.across(node));
        }
        if (links.size() == 2) {
            Link first = links.get(0);
            Link second = links.get(1);
            int one = first.across(node);
            int other = second.across(node);
            boolean forth = first.leaves(one) && second.leaves(node);
            boolean back = second.leaves(other) && first.leaves(node);
            if (one != other && (forth || back)) {
                int literal = formula.and(first.literal, nodeLiterals[node], second.literal);
                add(new Link(forth ? one : other, forth ? other : one, literal, forth != back));
            }
        }
    }

    private int literal(List<Integer> terminals) {
        int source = terminals.get(0);
        List<Integer> parts = new ArrayList<>();
        if (linksAt.size() == 2) {
            for (Link link : at(source).values()) {
                parts.add(link.leaves(source) ? link.literal : Formula.FAILS);
            }
            return formula.or(Formula.toArray(parts));
        }
        Block unused = Block.series(List.of());
        List<Network.Link> links = new ArrayList<>();
        List<Network.Node> nodes = new ArrayList<>();
        List<Integer> failing = new ArrayList<>();
        linksAt.forEach((node, own) -> {
            for (Link link : own.values()) {
                if (link.from == node) {
                    links.add(new Network.Link(link.from, link.to, unused, link.directed));
                    parts.add(link.literal);
                }
            }
            if (nodeLiterals[node] != Formula.WORKS) {
                nodes.add(new Network.Node(node, unused));
                failing.add(nodeLiterals[node]);
            }
        });
        parts.addAll(failing);
        return formula.add(new Gate(Kind.NETWORK, 0, Formula.toArray(parts), new Network(links, nodes, terminals)));
    }
}
