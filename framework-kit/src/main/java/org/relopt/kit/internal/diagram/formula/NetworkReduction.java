package org.relopt.kit.internal.diagram.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relopt.api.structure.Network;
import org.relopt.kit.internal.diagram.formula.SeriesParallel.Link;

/**
 * Writes a network as a series of its terminals and its biconnected components (Hopcroft and Tarjan 1973). A component
 * is entered at its node nearest the source, and must pass the signal on to each node that has a terminal behind it.
 */
final class NetworkReduction {
    private final Formula formula;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<List<Link>> linksAt = new ArrayList<>();
    private final int[] nodeLiterals;
    private final boolean[] needed;
    private final int[] discovered;
    private final List<Link> pending = new ArrayList<>();
    private final List<Integer> factors = new ArrayList<>();
    private int clock;

    private NetworkReduction(Formula formula, Network network, int[] literals) {
        this.formula = formula;
        for (int terminal : network.terminals()) {
            number(terminal);
        }
        int terminals = numbers.size();
        int place = 0;
        for (Network.Link given : network.links()) {
            Link link = new Link(number(given.from()), number(given.to()), literals[place++], given.directed());
            if (link.from() != link.to() && link.literal() != Formula.FAILS) {
                linksAt.get(link.from()).add(link);
                linksAt.get(link.to()).add(link);
            }
        }
        nodeLiterals = new int[numbers.size()];
        for (Network.Node node : network.nodes()) {
            Integer number = numbers.get(node.number());
            int literal = literals[place++];
            if (number != null) {
                nodeLiterals[number] = formula.and(nodeLiterals[number], literal);
            }
        }
        needed = new boolean[numbers.size()];
        discovered = new int[numbers.size()];
        for (int terminal = 0; terminal < terminals; terminal++) {
            require(terminal);
        }
    }

    /** The literals are those of the network's links, and then of its nodes. */
    static int reduce(Formula formula, Network network, int[] literals) {
        NetworkReduction reduction = new NetworkReduction(formula, network, literals);
        boolean[] reached = reduction.reachable();
        for (int node = 0; node < reached.length; node++) {
            if (reduction.needed[node] && !reached[node]) {
                return Formula.FAILS;
            }
            int at = node;
            reduction.linksAt.get(node).removeIf(link -> !reached[at] || !reached[link.across(at)]);
        }
        reduction.visit(0);
        return formula.and(Formula.toArray(reduction.factors));
    }

    private int number(int node) {
        Integer known = numbers.putIfAbsent(node, numbers.size());
        if (known != null) {
            return known;
        }
        linksAt.add(new ArrayList<>());
        return numbers.size() - 1;
    }

    private void require(int node) {
        needed[node] = true;
        factors.add(nodeLiterals[node]);
        nodeLiterals[node] = Formula.WORKS;
    }

    private boolean[] reachable() {
        boolean[] reached = new boolean[needed.length];
        int[] queue = new int[needed.length];
        reached[0] = true;
        for (int head = 0, end = 1; head < end; head++) {
            for (Link link : linksAt.get(queue[head])) {
                int next = link.across(queue[head]);
                if (link.leaves(queue[head]) && !reached[next] && nodeLiterals[next] != Formula.FAILS) {
                    reached[next] = true;
                    queue[end++] = next;
                }
            }
        }
        return reached;
    }

    /** Searches depth first, and returns the earliest node that the subtree has a link to. */
    private int visit(int node) {
        discovered[node] = ++clock;
        int low = clock;
        for (Link link : linksAt.get(node)) {
            int next = link.across(node);
            if (discovered[next] == 0) {
                int start = pending.size();
                int below = visit(next);
                low = Math.min(low, below);
                if (below >= discovered[node]) {
                    List<Link> component = pending.subList(start, pending.size());
                    addComponent(node, component);
                    component.clear();
                }
            } else if (discovered[next] < discovered[node]) {
                low = Math.min(low, discovered[next]);
            }
        }
        for (Link link : linksAt.get(node)) {
            if (discovered[link.across(node)] < discovered[node]) {
                pending.add(link);
            }
        }
        return low;
    }

    private void addComponent(int entry, List<Link> links) {
        Set<Integer> terminals = new LinkedHashSet<>(List.of(entry));
        for (Link link : links) {
            for (int end : new int[] {link.from(), link.to()}) {
                if (needed[end]) {
                    terminals.add(end);
                }
            }
        }
        if (terminals.size() > 1) {
            require(entry);
            factors.add(SeriesParallel.reduce(formula, links, nodeLiterals, terminals));
        }
    }
}
