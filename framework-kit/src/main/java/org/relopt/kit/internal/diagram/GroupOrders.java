package org.relopt.kit.internal.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Orders of a circuit's groups that tend to keep its diagram small. No one rule suits every structure. */
final class GroupOrders {
    /** The rules that look at every gate for every group are left out above this product. */
    private static final long MOST_EFFORT = 100_000_000;

    private final Circuit circuit;

    /** For each gate, the number of leaves that it would have as a tree. */
    private final double[] leaves;

    /** For each gate, the groups below it. */
    private final BitSet[] supports;

    private GroupOrders(Circuit circuit) {
        this.circuit = circuit;
        leaves = new double[circuit.gates.size()];
        supports = new BitSet[leaves.length];
        for (int gate = 0; gate < leaves.length; gate++) {
            supports[gate] = new BitSet();
            if (gate < circuit.groups) {
                leaves[gate] = 1;
                supports[gate].set(gate);
            }
            for (int input : circuit.inputs(gate)) {
                leaves[gate] += leaves[input];
                supports[gate].or(supports[input]);
            }
        }
    }

    static List<int[]> candidates(Circuit circuit) {
        if (circuit.top() == circuit.groups && circuit.gates.get(circuit.top()).network() == null) {
            int[] any = new int[circuit.groups];
            for (int group = 0; group < any.length; group++) {
                any[group] = group;
            }
            return List.of(any);
        }
        List<int[]> orders = new ArrayList<>();
        int[][] paths = paths(circuit);
        long inputs = 0;
        for (Circuit.Gate gate : circuit.gates) {
            inputs += gate.inputs().length;
        }
        if (paths.length > 0) {
            orders.addAll(PathOrders.candidates(paths, circuit.groups));
        } else if (inputs * circuit.groups <= MOST_EFFORT) {
            GroupOrders rules = new GroupOrders(circuit);
            orders.add(DepthFirstOrder.of(
                    circuit, (gate, met) -> rules.leaves[gate] / (1 + rules.unmet(gate, met)), false));
            orders.add(DepthFirstOrder.of(circuit, (gate, met) -> -rules.unmet(gate, met), false));
            orders.add(rules.byWeight());
        }
        orders.add(DepthFirstOrder.of(circuit, (gate, met) -> 0, false));
        // Going to a shared group first puts the new ones beside it.
        orders.add(DepthFirstOrder.of(circuit, (gate, met) -> met.get(gate) ? 1 : 0, true));
        List<int[]> distinct = new ArrayList<>();
        for (int[] order : orders) {
            if (distinct.stream().noneMatch(other -> Arrays.equals(order, other))) {
                distinct.add(order);
            }
        }
        return distinct;
    }

    /** The inputs of the top's inputs, if all those are groups, or else nothing. */
    private static int[][] paths(Circuit circuit) {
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

    private int unmet(int gate, BitSet met) {
        BitSet unmet = (BitSet) supports[gate].clone();
        unmet.andNot(met);
        return unmet.cardinality();
    }

    /**
     * Dynamic weight assignment (Minato, Ishiura and Yajima 1990): each gate shares its weight among its inputs, and the
     * group that gets the most comes next and leaves the circuit.
     */
    private int[] byWeight() {
        int[] order = new int[circuit.groups];
        boolean[] gone = new boolean[leaves.length];
        int[] remaining = new int[leaves.length];
        double[] weights = new double[leaves.length];
        for (int place = 0; place < order.length; place++) {
            for (int gate = circuit.groups; gate < leaves.length; gate++) {
                remaining[gate] = 0;
                for (int input : circuit.inputs(gate)) {
                    remaining[gate] += gone[input] ? 0 : 1;
                }
                gone[gate] = remaining[gate] == 0;
            }
            Arrays.fill(weights, 0);
            weights[circuit.top()] = 1;
            for (int gate = circuit.top(); gate >= circuit.groups; gate--) {
                double share = weights[gate] / Math.max(1, remaining[gate]);
                for (int input : circuit.inputs(gate)) {
                    weights[input] += share;
                }
            }
            int heaviest = -1;
            for (int group = 0; group < order.length; group++) {
                heaviest = !gone[group] && (heaviest < 0 || weights[group] > weights[heaviest]) ? group : heaviest;
            }
            order[place] = heaviest;
            gone[heaviest] = true;
        }
        return order;
    }
}
