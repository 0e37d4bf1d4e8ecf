package org.relopt.kit.internal.diagram.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.api.structure.Block;
import org.relopt.api.structure.Network;
import org.relopt.kit.internal.diagram.network.Graph.Edge;
import org.relopt.kit.internal.diagram.table.Limits;

/**
 * The order in which frontier search decides a network's variables and takes its links. A block that several links
 * share is decided at its first link and remembered to its last. Where that would remember too much, each use of it is a
 * variable of its own, and the caller puts the blocks back into the diagram.
 */
public final class NetworkPlan {
    private static final int MOST_SLOTS = Long.SIZE;

    /** How many times more states remembering may be thought to cost. */
    private static final double MOST_GROWTH = 256;

    final Sweep sweep;
    final List<Stage> stages = new ArrayList<>();

    /** The decision on one variable, whose state goes in {@code flag}, and the links that can be taken after it. */
    record Stage(int variable, long flag, List<Frontier.Step> steps) {}

    /** The network is connected and has no loops, as in a module's logic. */
    public NetworkPlan(Network network) {
        Graph shared = new Graph(network, true);
        Graph apart = new Graph(network, false);
        Sweep best = SweepOrder.best(shared);
        if (apart.variables > shared.variables) {
            Sweep other = SweepOrder.best(apart);
            best = best.remembered > MOST_SLOTS || best.effort > MOST_GROWTH * other.effort ? other : best;
        }
        sweep = best;
        if (sweep.width > MOST_SLOTS || sweep.remembered > MOST_SLOTS) {
            throw Limits.tooLarge("64 nodes on the frontier");
        }
        plan();
    }

    /** What the variable of each level stands for, from the top. A block may come more than once. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Stage stage : stages.subList(1, stages.size())) {
            blocks.add(sweep.graph.blocks.get(stage.variable));
        }
        return blocks;
    }

    /** A guess at the number of states, which is mostly too high. */
    public double effort() {
        return sweep.effort;
    }

    /** Gives nodes and variables their bits, reusing those that fall free. The first stage decides nothing. */
    private void plan() {
        Graph graph = sweep.graph;
        Sweep.Span sending = Sweep.Span.of(graph.edgesAt.length);
        Sweep.Span listening = Sweep.Span.of(graph.edgesAt.length);
        for (int step = 0; step < sweep.edges.length; step++) {
            Edge edge = sweep.edges[step];
            sending.touch(edge.from(), step);
            listening.touch(edge.to(), step);
            if (!edge.directed()) {
                sending.touch(edge.to(), step);
                listening.touch(edge.from(), step);
            }
        }
        int allMet =
                Arrays.stream(sweep.nodes.first(), 0, graph.terminals).max().orElseThrow();
        long[] nodeBits = new long[graph.edgesAt.length];
        long[] flags = new long[graph.variables];
        long senders = 0;
        long listeners = 0;
        long remembered = 0;
        stages.add(new Stage(Graph.NEVER_FAILS, 0, new ArrayList<>()));
        for (int step = 0; step < sweep.edges.length; step++) {
            Edge edge = sweep.edges[step];
            long needs = 0;
            long forgotten = 0;
            for (int variable : edge.needs()) {
                if (sweep.variables.first()[variable] == step) {
                    flags[variable] = Long.lowestOneBit(~remembered);
                    remembered |= flags[variable];
                    stages.add(new Stage(variable, flags[variable], new ArrayList<>()));
                }
                needs |= flags[variable];
                forgotten |= sweep.variables.last()[variable] == step ? flags[variable] : 0;
            }
            remembered &= ~forgotten;
            long occupied = senders | listeners;
            long source = 0;
            long targets = 0;
            for (int node : new int[] {edge.from(), edge.to()}) {
                if (sweep.nodes.first()[node] == step) {
                    nodeBits[node] = Long.lowestOneBit(~occupied);
                    occupied |= nodeBits[node];
                    source |= node == Graph.SOURCE ? nodeBits[node] : 0;
                    targets |= node != Graph.SOURCE && node < graph.terminals ? nodeBits[node] : 0;
                }
                senders = sending.last()[node] > step ? senders | nodeBits[node] : senders & ~nodeBits[node];
                listeners = listening.last()[node] > step ? listeners | nodeBits[node] : listeners & ~nodeBits[node];
            }
            Frontier.Arc arc = new Frontier.Arc(nodeBits[edge.from()], nodeBits[edge.to()], edge.directed(), needs);
            Frontier.Outlook outlook = new Frontier.Outlook(
                    senders, listeners, remembered, step >= sweep.nodes.first()[Graph.SOURCE], step >= allMet);
            stages.get(stages.size() - 1).steps.add(new Frontier.Step(source, targets, arc, outlook));
        }
    }
}
