package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Orders of a circuit's groups that tend to keep its diagram small. No one rule suits every structure. */
final class GroupOrders {
    private final Circuit circuit;

    /** For each gate, the number of leaves that it would have as a tree. */
    private final double[] weights;

    private GroupOrders(Circuit circuit) {
        this.circuit = circuit;
        weights = new double[circuit.gates.size()];
        for (int gate = 0; gate < weights.length; gate++) {
            weights[gate] = gate < circuit.groups ? 1 : 0;
            for (int input : circuit.inputs(gate)) {
                weights[gate] += weights[input];
            }
        }
    }

    static List<int[]> candidates(Circuit circuit) {
        GroupOrders orders = new GroupOrders(circuit);
        List<int[]> found = new ArrayList<>(List.of(orders.depthFirst(0, false)));
        if (circuit.top() == circuit.groups && circuit.gates.get(circuit.top()).network() == null) {
            return found;
        }
        int[][] paths = orders.paths();
        if (paths.length > 0) {
            return PathOrders.candidates(paths, circuit.groups);
        }
        found.add(orders.depthFirst(1, false));
        found.add(orders.depthFirst(-1, false));
        found.add(orders.depthFirst(0, true));
        return found;
    }

    /** The inputs of the top's inputs, if all those are groups, or else nothing. */
    private int[][] paths() {
        int[] terms = circuit.inputs(circuit.top());
        int[][] paths = new int[terms.length][];
        for (int row = 0; row < paths.length; row++) {
            paths[row] = terms[row] < circuit.groups ? new int[] {terms[row]} : circuit.inputs(terms[row]);
            for (int member : paths[row]) {
                if (member >= circuit.groups || circuit.gates.get(circuit.top()).network() != null) {
                    return new int[0][];
                }
            }
        }
        return paths;
    }

    /**
     * Groups as a depth-first walk meets them, which takes the inputs as given (0), the lightest first (1) or the heaviest
     * first (−1). If it interleaves, a new group goes right after the group last met (Fujii, Ootomo and Hori 1993).
     */
    int[] depthFirst(int direction, boolean interleaves) {
        Walk walk = new Walk(direction, interleaves);
        walk.visit(circuit.top());
        int[] order = new int[circuit.groups];
        int count = 0;
        for (int group = walk.next[circuit.groups]; group >= 0; group = walk.next[group]) {
            order[count++] = group;
        }
        return Arrays.copyOf(order, count);
    }

    private final class Walk {
        private final int direction;
        private final boolean interleaves;

        /** A linked list of the groups, whose head is one past the last group. */
        private final int[] next = new int[circuit.groups + 1];

        /** For each gate that has been met, the group at which its walk ended. */
        private final int[] ends = new int[weights.length];

        private int last = circuit.groups;

        Walk(int direction, boolean interleaves) {
            this.direction = direction;
            this.interleaves = interleaves;
            Arrays.fill(ends, -1);
            next[last] = -1;
        }

        void visit(int gate) {
            if (ends[gate] >= 0) {
                last = interleaves ? ends[gate] : last;
                return;
            }
            if (gate < circuit.groups) {
                next[gate] = next[last];
                next[last] = gate;
                last = gate;
            }
            List<Integer> inputs = new ArrayList<>();
            for (int input : circuit.inputs(gate)) {
                inputs.add(input);
            }
            if (direction != 0 && circuit.gates.get(gate).network() == null) {
                inputs.sort((one, other) -> direction * Double.compare(weights[one], weights[other]));
            }
            inputs.forEach(this::visit);
            ends[gate] = last;
        }
    }
}
