package org.relopt.complexnet.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relopt.complexnet.internal.structure.Network.Edge;
import org.relopt.kit.internal.diagram.DecisionDiagram;
import org.relopt.kit.internal.diagram.DecisionDiagram.Level;
import org.relopt.kit.internal.diagram.StateTable;

/**
 * Builds a network's decision diagram link by link. Two histories lead to the same node when they leave the same
 * {@link Frontier}, so no path is ever listed. A subsystem is decided at its first link, and remembered to its last.
 */
final class FrontierSearch {
    private static final int MOST_SLOTS = Long.SIZE;
    private static final int MOST_STATES_AT_ONCE = 750_000;
    private static final int MOST_WORDS_AT_ONCE = 4_000_000;

    /** The decision on one subsystem, whose state goes in {@code flag}, and the links that can be taken after it. */
    private record Stage(int subsystem, long flag, List<Frontier.Step> steps) {}

    private final Frontier frontier;
    private final List<Stage> stages = new ArrayList<>();

    private FrontierSearch(Sweep sweep) {
        frontier = new Frontier(sweep.width);
        plan(sweep);
    }

    static DecisionDiagram compile(Sweep sweep) {
        for (int terminal = 0; terminal < sweep.network.terminals; terminal++) {
            if (sweep.nodes.first()[terminal] == Sweep.NEVER) {
                return DecisionDiagram.reduce(new ArrayList<>(), DecisionDiagram.FAILS);
            }
        }
        if (sweep.width > MOST_SLOTS || sweep.remembered > MOST_SLOTS) {
            throw DecisionDiagram.tooLarge("64 nodes, or 64 shared subsystems, on the frontier");
        }
        return new FrontierSearch(sweep).search();
    }

    /** Gives nodes and subsystems their bits, reusing those that fall free. The first stage decides nothing. */
    private void plan(Sweep sweep) {
        Network network = sweep.network;
        Sweep.Span sending = Sweep.Span.of(network.edgesAt.length);
        Sweep.Span listening = Sweep.Span.of(network.edgesAt.length);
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
                Arrays.stream(sweep.nodes.first(), 0, network.terminals).max().orElseThrow();
        long[] nodeBits = new long[network.edgesAt.length];
        long[] flags = new long[network.subsystems];
        long senders = 0;
        long listeners = 0;
        long remembered = 0;
        stages.add(new Stage(Network.NEVER_FAILS, 0, new ArrayList<>()));
        for (int step = 0; step < sweep.edges.length; step++) {
            Edge edge = sweep.edges[step];
            long needs = 0;
            long forgotten = 0;
            for (int subsystem : edge.needs()) {
                if (sweep.subsystems.first()[subsystem] == step) {
                    flags[subsystem] = Long.lowestOneBit(~remembered);
                    remembered |= flags[subsystem];
                    stages.add(new Stage(subsystem, flags[subsystem], new ArrayList<>()));
                }
                needs |= flags[subsystem];
                forgotten |= sweep.subsystems.last()[subsystem] == step ? flags[subsystem] : 0;
            }
            remembered &= ~forgotten;
            long occupied = senders | listeners;
            long source = 0;
            long targets = 0;
            for (int node : new int[] {edge.from(), edge.to()}) {
                if (sweep.nodes.first()[node] == step) {
                    nodeBits[node] = Long.lowestOneBit(~occupied);
                    occupied |= nodeBits[node];
                    source |= node == Network.SOURCE ? nodeBits[node] : 0;
                    targets |= node != Network.SOURCE && node < network.terminals ? nodeBits[node] : 0;
                }
                senders = sending.last()[node] > step ? senders | nodeBits[node] : senders & ~nodeBits[node];
                listeners = listening.last()[node] > step ? listeners | nodeBits[node] : listeners & ~nodeBits[node];
            }
            Frontier.Arc arc = new Frontier.Arc(nodeBits[edge.from()], nodeBits[edge.to()], edge.directed(), needs);
            Frontier.Outlook outlook = new Frontier.Outlook(
                    senders, listeners, remembered, step >= sweep.nodes.first()[Network.SOURCE], step >= allMet);
            stages.get(stages.size() - 1).steps.add(new Frontier.Step(source, targets, arc, outlook));
        }
    }

    private DecisionDiagram search() {
        List<Level> levels = new ArrayList<>();
        StateTable here = new StateTable();
        StateTable next = new StateTable();
        int root = follow(stages.get(0).steps.toArray(new Frontier.Step[0]), here);
        long total = 0;
        for (Stage stage : stages.subList(1, stages.size())) {
            Frontier.Step[] steps = stage.steps.toArray(new Frontier.Step[0]);
            Level level = Level.ofWidth(stage.subsystem, here.size() + 2);
            next.clear(here.size());
            for (int state = 0; state < here.size(); state++) {
                frontier.load(here, state, 0);
                level.ifFailed()[state + 2] = follow(steps, next);
                frontier.load(here, state, stage.flag);
                level.ifWorking()[state + 2] = follow(steps, next);
                if (next.size() > MOST_STATES_AT_ONCE || next.wordCount() > MOST_WORDS_AT_ONCE) {
                    throw DecisionDiagram.tooLarge("750,000 states, or 32 MB of them, at one link");
                }
            }
            levels.add(level);
            total += next.size();
            if (total > DecisionDiagram.MOST_NODES) {
                throw DecisionDiagram.tooLarge("20,000,000 nodes");
            }
            StateTable done = here;
            here = next;
            next = done;
        }
        return DecisionDiagram.reduce(levels, root);
    }

    /** The node that the frontier comes to after some links. */
    private int follow(Frontier.Step[] steps, StateTable states) {
        for (Frontier.Step step : steps) {
            int outcome = frontier.take(step);
            if (outcome != Frontier.UNDECIDED) {
                return outcome;
            }
        }
        return frontier.store(states) + 2;
    }
}
