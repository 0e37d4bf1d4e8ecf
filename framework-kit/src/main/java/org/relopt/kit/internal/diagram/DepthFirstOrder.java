package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A circuit's groups in the order in which a depth-first walk meets them. */
final class DepthFirstOrder {
    /** The inputs of a wider gate are ranked once, and not again after each. */
    private static final int MOST_RANKED_AGAIN = 32;

    /** How soon to enter a gate, the highest first, given the groups met so far. */
    interface Priority {
        double of(int gate, BitSet met);
    }

    private final Circuit circuit;
    private final Priority priority;
    private final boolean interleaves;
    private final BitSet met = new BitSet();

    /** A linked list of the groups, whose head is one past the last group. */
    private final int[] next;

    /** For each gate that has been walked, the group at which its walk ended. */
    private final int[] ends;

    private int last;

    private DepthFirstOrder(Circuit circuit, Priority priority, boolean interleaves) {
        this.circuit = circuit;
        this.priority = priority;
        this.interleaves = interleaves;
        next = new int[circuit.groups + 1];
        ends = new int[circuit.gates.size()];
        Arrays.fill(ends, -1);
        last = circuit.groups;
    }

    /** If it interleaves, a new group goes right after the group last met, old or new (Fujii, Ootomo and Hori 1993). */
    static int[] of(Circuit circuit, Priority priority, boolean interleaves) {
        DepthFirstOrder walk = new DepthFirstOrder(circuit, priority, interleaves);
        walk.visit(circuit.top());
        int[] order = new int[walk.met.cardinality()];
        for (int place = 0; place < order.length; place++) {
            order[place] = walk.next[place == 0 ? circuit.groups : order[place - 1]];
        }
        return order;
    }

    private void visit(int gate) {
        if (ends[gate] >= 0) {
            last = interleaves ? ends[gate] : last;
            return;
        }
        if (gate < circuit.groups) {
            next[gate] = next[last];
            next[last] = gate;
            last = gate;
            met.set(gate);
        }
        int[] inputs = circuit.inputs(gate).clone();
        // A network's inputs come in the order of its sweep.
        boolean ranked = circuit.gates.get(gate).network() == null;
        for (int place = 0; place < inputs.length; place++) {
            if (ranked && place + 1 < inputs.length && (place == 0 || inputs.length <= MOST_RANKED_AGAIN)) {
                rank(inputs, place);
            }
            visit(inputs[place]);
        }
        ends[gate] = last;
    }

    private record Ranked(int gate, double priority) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            return Double.compare(other.priority, priority);
        }
    }

    private void rank(int[] inputs, int from) {
        List<Ranked> rest = new ArrayList<>();
        for (int place = from; place < inputs.length; place++) {
            rest.add(new Ranked(inputs[place], priority.of(inputs[place], met)));
        }
        rest.sort(null);
        for (int place = from; place < inputs.length; place++) {
            inputs[place] = rest.get(place - from).gate;
        }
    }
}
