package org.relopt.kit.internal.diagram.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.relopt.api.structure.Network;

/** Walks a network breadth first from its source, for one thread and without allocating. */
public final class Reach {
    private final int terminals;
    private final int links;
    private final int[] failingNodes;

    /** The arcs that leave node n are those from {@code starts[n]} to {@code starts[n + 1]}. */
    private final int[] starts;

    private final int[] heads;
    private final int[] arcLinks;
    private final boolean[] closed;
    private final int[] queue;

    public Reach(Network network) {
        Map<Integer, Integer> numbers = new HashMap<>();
        network.terminals().forEach(terminal -> number(terminal, numbers));
        terminals = numbers.size();
        links = network.links().size();
        int[] ends = new int[2 * links];
        for (int link = 0; link < links; link++) {
            ends[2 * link] = number(network.links().get(link).from(), numbers);
            ends[2 * link + 1] = number(network.links().get(link).to(), numbers);
        }
        failingNodes = new int[network.nodes().size()];
        Arrays.setAll(failingNodes, index -> number(network.nodes().get(index).number(), numbers));
        closed = new boolean[numbers.size()];
        queue = new int[numbers.size()];
        starts = new int[numbers.size() + 1];
        for (int end = 0; end < ends.length; end++) {
            starts[ends[end]] += end % 2 == 1 && network.links().get(end / 2).directed() ? 0 : 1;
        }
        for (int node = 1; node < starts.length; node++) {
            starts[node] += starts[node - 1];
        }
        heads = new int[starts[queue.length]];
        arcLinks = new int[heads.length];
        for (int end = 0; end < ends.length; end++) {
            if (end % 2 == 0 || !network.links().get(end / 2).directed()) {
                heads[--starts[ends[end]]] = ends[end ^ 1];
                arcLinks[starts[ends[end]]] = end / 2;
            }
        }
    }

    private static int number(int node, Map<Integer, Integer> numbers) {
        Integer known = numbers.putIfAbsent(node, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }

    /** Whether the source reaches every terminal, given which links work, and after them which nodes. */
    public boolean connects(boolean[] working) {
        Arrays.fill(closed, false);
        for (int index = 0; index < failingNodes.length; index++) {
            closed[failingNodes[index]] |= !working[links + index];
        }
        if (closed[0]) {
            return false;
        }
        closed[0] = true;
        int missing = terminals - 1;
        for (int head = 0, end = 1; head < end && missing > 0; head++) {
            for (int arc = starts[queue[head]]; arc < starts[queue[head] + 1]; arc++) {
                int next = heads[arc];
                if (working[arcLinks[arc]] && !closed[next]) {
                    closed[next] = true;
                    queue[end++] = next;
                    missing -= next < terminals ? 1 : 0;
                }
            }
        }
        return missing == 0;
    }
}
