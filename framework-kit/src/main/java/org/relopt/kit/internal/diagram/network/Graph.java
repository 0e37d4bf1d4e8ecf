package org.relopt.kit.internal.diagram.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;

/** A network whose terminals are nodes 0, 1, and so on, and in which a numbered variable stands for each block. */
final class Graph {
    static final int SOURCE = 0;

    /** In place of a variable. */
    static final int NEVER_FAILS = -1;

    final int terminals;
    final int variables;
    final boolean directed;
    final Edge[] edges;

    /** The edges at each node, whichever way they point. */
    final Edge[][] edgesAt;

    /** What each variable stands for. */
    final List<Block> blocks = new ArrayList<>();

    /**
     * A link between numbered nodes.
     *
     * @param needs the variables that must work for it to carry: its own and those of its ends
     */
    record Edge(int from, int to, boolean directed, int[] needs) {
        int across(int node) {
            return node == from ? to : from;
        }
    }

    /** The network has no loops. With {@code sharing}, a block in several places is one variable. */
    Graph(Network network, boolean sharing) {
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int terminal : network.terminals()) {
            numbers.putIfAbsent(terminal, numbers.size());
        }
        terminals = numbers.size();
        IdentityHashMap<Block, Integer> known = new IdentityHashMap<>();
        Map<Integer, Integer> nodeVariables = new HashMap<>();
        for (Network.Node node : network.nodes()) {
            nodeVariables.put(node.number(), variable(node.block(), sharing, known));
        }
        edges = new Edge[network.links().size()];
        int[] degrees = new int[terminals + 2 * edges.length];
        boolean oneWay = false;
        for (int row = 0; row < edges.length; row++) {
            Network.Link link = network.links().get(row);
            int[] needs = failing(
                    nodeVariables.getOrDefault(link.from(), NEVER_FAILS),
                    nodeVariables.getOrDefault(link.to(), NEVER_FAILS),
                    variable(link.block(), sharing, known));
            edges[row] = new Edge(number(link.from(), numbers), number(link.to(), numbers), link.directed(), needs);
            degrees[edges[row].from]++;
            degrees[edges[row].to]++;
            oneWay |= link.directed();
        }
        directed = oneWay;
        variables = blocks.size();
        edgesAt = new Edge[numbers.size()][];
        for (int node = 0; node < edgesAt.length; node++) {
            edgesAt[node] = new Edge[degrees[node]];
        }
        for (Edge edge : edges) {
            edgesAt[edge.from][--degrees[edge.from]] = edge;
            edgesAt[edge.to][--degrees[edge.to]] = edge;
        }
    }

    private static int number(int node, Map<Integer, Integer> numbers) {
        Integer known = numbers.putIfAbsent(node, numbers.size());
        return known == null ? numbers.size() - 1 : known;
    }

    private int variable(Block block, boolean sharing, IdentityHashMap<Block, Integer> known) {
        if (block.required() == 0) {
            return NEVER_FAILS;
        }
        Integer variable = sharing ? known.putIfAbsent(block, blocks.size()) : null;
        if (variable != null) {
            return variable;
        }
        blocks.add(block);
        return blocks.size() - 1;
    }

    private static int[] failing(int... candidates) {
        int count = 0;
        for (int variable : candidates) {
            boolean repeated = (count > 0 && candidates[0] == variable) || (count > 1 && candidates[1] == variable);
            if (variable != NEVER_FAILS && !repeated) {
                candidates[count++] = variable;
            }
        }
        return Arrays.copyOf(candidates, count);
    }
}
