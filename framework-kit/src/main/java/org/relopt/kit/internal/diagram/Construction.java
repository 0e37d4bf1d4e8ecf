package org.relopt.kit.internal.diagram;

import java.util.Arrays;
import org.relopt.api.structure.Block;

/** Builds a circuit's diagram gate by gate under one order of its groups. It can be paused, to race other orders. */
final class Construction {
    private static final int MOST_IN_A_ROW = 16;

    private final Circuit circuit;
    private final int[] order;
    private final BddStore store = new BddStore();
    private final int[] edges;
    private final long[] stepsAfter;
    private int done;

    /** The sorted inputs of the gate being built, which are kept over a pause. */
    private int[] pausedInputs = {};

    Construction(Circuit circuit, int[] order) {
        this.circuit = circuit;
        this.order = order;
        edges = new int[circuit.gates.size()];
        stepsAfter = new long[edges.length];
        for (int level = 0; level < order.length; level++) {
            edges[order[level]] = store.variable(level);
        }
        done = circuit.groups;
    }

    /** Goes on until it has taken so many steps in all, and says whether it has finished. */
    boolean runTo(long steps) {
        store.allow(steps);
        try {
            for (; done < edges.length; done++) {
                edges[done] = build(circuit.gates.get(done));
                stepsAfter[done] = store.steps();
                pausedInputs = new int[0];
            }
            return true;
        } catch (BddStore.Exhausted paused) {
            return false;
        }
    }

    long steps() {
        return store.steps();
    }

    /** The gate that it is building. */
    int gate() {
        return done;
    }

    /** The steps that it took up to the end of a gate, or infinity if it has not got so far. */
    double stepsToFinish(int gate) {
        return gate < done ? (double) stepsAfter[gate] : Double.POSITIVE_INFINITY;
    }

    /** The share of the gates that it has built. */
    double progress() {
        return (double) (done - circuit.groups) / (edges.length - circuit.groups);
    }

    Bdd result() {
        return store.extract(edges[circuit.top()], order);
    }

    private int build(Circuit.Gate gate) {
        Bdd network = gate.network();
        if (network != null) {
            return substitute(network, gate.inputs());
        }
        if (pausedInputs.length == 0) {
            pausedInputs = deepestFirst(gate.inputs());
        }
        int[] inputs = pausedInputs;
        int required = gate.block().required();
        if (gate.block().kind() == Block.Kind.NOT) {
            return inputs[0] ^ 1;
        }
        if (gate.block().kind() == Block.Kind.XOR) {
            int even = 1;
            for (int input : inputs) {
                even = store.choose(input, even ^ 1, even);
            }
            return even;
        }
        if (inputs.length > 0 && (required == 1 || required == inputs.length)) {
            return join(inputs, 0, inputs.length, required == 1 ? 1 : 0);
        }
        return atLeast(required, inputs);
    }

    /**
     * Joining to a diagram that lies deeper copies only the upper one. Ties go by the levels of the inputs' own inputs,
     * so that paths with a common beginning are joined with each other first.
     */
    private int[] deepestFirst(int[] inputs) {
        int[][] keys = new int[inputs.length][];
        for (int index = 0; index < keys.length; index++) {
            int[] own = inputs.length > MOST_IN_A_ROW ? circuit.inputs(inputs[index]) : new int[0];
            keys[index] = new int[own.length + 2];
            keys[index][0] = store.level(edges[inputs[index]]);
            for (int place = 0; place < own.length; place++) {
                keys[index][place + 1] = store.level(edges[own[place]]);
            }
            Arrays.sort(keys[index], 1, own.length + 1);
            keys[index][own.length + 1] = -1 - index;
        }
        Arrays.sort(keys, (one, other) -> Arrays.compare(other, one));
        int[] sorted = new int[keys.length];
        for (int index = 0; index < keys.length; index++) {
            sorted[index] = edges[inputs[-1 - keys[index][keys[index].length - 1]]];
        }
        return sorted;
    }

    /** The "and" of some inputs, or with a negation their "or". A long list is halved, so that most joins are small. */
    private int join(int[] inputs, int from, int to, int negation) {
        if (to - from > MOST_IN_A_ROW) {
            int middle = (from + to) >>> 1;
            int deeper = join(inputs, from, middle, negation);
            return store.and(deeper ^ negation, join(inputs, middle, to, negation) ^ negation) ^ negation;
        }
        int all = 1;
        for (int index = from; index < to; index++) {
            all = store.and(all, inputs[index] ^ negation);
        }
        return all ^ negation;
    }

    /** T(k, i) = T(k, i − 1) ∨ (x_i ∧ T(k − 1, i − 1)), for those k from which the required number can be reached. */
    private int atLeast(int required, int[] inputs) {
        int[] reached = new int[required + 1];
        reached[0] = 1;
        for (int index = 0; index < inputs.length; index++) {
            int fewest = Math.max(1, required - (inputs.length - 1 - index));
            for (int count = Math.min(required, index + 1); count >= fewest; count--) {
                reached[count] = store.rise(inputs[index], reached[count], reached[count - 1]);
            }
        }
        return reached[required];
    }

    private int substitute(Bdd network, int[] inputs) {
        int[] results = new int[network.size()];
        results[1] = 1;
        for (int node = 2; node < results.length; node++) {
            int input = edges[inputs[network.group(node)]];
            results[node] = store.rise(input, results[network.child(node, false)], results[network.child(node, true)]);
        }
        return results[network.root];
    }
}
