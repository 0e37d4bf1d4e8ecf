package org.relopt.atn.internal.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.relopt.api.InputException;

/** The nodes and the possible links of a network. It orders the nodes, and refuses a cycle. */
final class Topology {
    /** How many of the nodes that became ready last are weighed at each step, which keeps ordering linear. */
    private static final int LOOKAHEAD = 64;

    private static final int MOST_NAMES_SHOWN = 20;

    private static final class Node {
        final String name;
        final Set<Node> targets = new LinkedHashSet<>();

        /** Each node that sends to this one, with the path of the first row that says so. */
        final Map<Node, String> senders = new LinkedHashMap<>();

        boolean site;
        int waitingFor;

        /** How many more nodes are open once this one is done. */
        int widening;

        Node(String name) {
            this.name = name;
        }
    }

    private final Map<String, Node> nodes = new LinkedHashMap<>();

    private Node node(String name) {
        return nodes.computeIfAbsent(name, Node::new);
    }

    void addSite(String name) {
        node(name).site = true;
    }

    /** Adds a link. One that never works only names its target. */
    void addLink(String from, String to, double chance, String path) {
        Node target = node(to);
        if (chance > 0) {
            node(from).targets.add(target);
            target.senders.putIfAbsent(node(from), path);
        }
    }

    Set<String> names() {
        return nodes.keySet();
    }

    boolean isSite(String name) {
        return node(name).site;
    }

    /**
     * A topological order. Evaluation is exponential in the nodes that are open, with some senders done and some not,
     * so each step takes the node that opens fewest, and among equals goes depth first.
     */
    List<String> order() {
        List<Node> ready = new ArrayList<>();
        for (Node node : nodes.values()) {
            node.waitingFor = node.senders.size();
            for (Node sender : node.senders.keySet()) {
                sender.widening += node.site || node.waitingFor > 1 ? 1 : 0;
            }
            if (node.waitingFor == 0) {
                ready.add(node);
            }
        }
        Collections.reverse(ready);
        List<String> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            Node next = ready.remove(narrowest(ready));
            order.add(next.name);
            int before = ready.size();
            for (Node target : next.targets) {
                reweighSenders(target);
                if (--target.waitingFor == 0 && target.site) {
                    ready.add(before, target);
                } else if (target.waitingFor == 0) {
                    order.add(target.name);
                }
            }
        }
        if (order.size() < nodes.size()) {
            throw cycle();
        }
        return order;
    }

    /** Notes that one more sender of a node is done: the first opens it, and the last closes it unless it sends on. */
    private static void reweighSenders(Node target) {
        int saved =
                (target.waitingFor == target.senders.size() ? 1 : 0) + (target.waitingFor == 2 && !target.site ? 1 : 0);
        if (saved > 0) {
            target.senders.keySet().forEach(sender -> sender.widening -= saved);
        }
    }

    private static int narrowest(List<Node> ready) {
        int best = ready.size() - 1;
        for (int index = best - 1; index >= Math.max(0, ready.size() - LOOKAHEAD); index--) {
            if (ready.get(index).widening < ready.get(best).widening) {
                best = index;
            }
        }
        return best;
    }

    /** Every node that is still waiting has a sender that is too, so walking back along them must come round. */
    private InputException cycle() {
        Set<Node> walked = new LinkedHashSet<>();
        Node node = firstWaiting(nodes.values());
        while (walked.add(node)) {
            node = firstWaiting(node.senders.keySet());
        }
        List<Node> loop = new ArrayList<>(walked);
        loop.subList(0, loop.indexOf(node)).clear();
        loop.add(node);
        Collections.reverse(loop);
        String names =
                loop.stream().limit(MOST_NAMES_SHOWN).map(member -> member.name).collect(Collectors.joining(" -> "));
        return new InputException(
                node.senders.getOrDefault(loop.get(loop.size() - 2), ""),
                "the links form a cycle, " + names + (loop.size() > MOST_NAMES_SHOWN ? " -> ..." : "")
                        + "; remove one of them, so that no signal can return to a node");
    }

    private static Node firstWaiting(Collection<Node> among) {
        return among.stream().filter(node -> node.waitingFor > 0).findFirst().orElseThrow();
    }
}
