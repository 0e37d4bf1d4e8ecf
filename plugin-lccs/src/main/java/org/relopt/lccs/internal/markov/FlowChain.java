package org.relopt.lccs.internal.markov;

import org.relopt.api.Chain;

/**
 * The flow's way down the line as a Markov chain. Before each node there is a vector of state probabilities, which the
 * element at that node maps linearly to the next. Nothing is subtracted, so tiny probabilities keep their precision.
 */
public interface FlowChain {
    /** The length of the vector before a node, or at the destination. */
    int states(int node);

    /** The state that has probability 1 before the first node. */
    int start();

    /** Overwrites {@code after} with the vector past a node. */
    void advance(int node, Reach reach, double[] before, double[] after);

    /** The row of {@link #advance} for one state. Here states are numbered from {@link #start}, which is state 0. */
    void step(int node, Reach reach, int state, Chain.Next next);

    /** The greatest length of a vector. */
    default int mostStates(int nodes) {
        int most = 0;
        for (int node = 0; node <= nodes; node++) {
            most = Math.max(most, states(node));
        }
        return most;
    }

    /** The lengths of all vectors together. */
    default long allStates(int nodes) {
        long all = 0;
        for (int node = 0; node <= nodes; node++) {
            all += states(node);
        }
        return all;
    }

    /** Room for the vector before each node and at the destination, with the first filled in. */
    default double[][] newVectors(int nodes) {
        double[][] vectors = new double[nodes + 1][];
        for (int node = 0; node <= nodes; node++) {
            vectors[node] = new double[states(node)];
        }
        vectors[0][start()] = 1;
        return vectors;
    }

    /** All vectors of one design, given its element at each node. */
    default double[][] walk(Reach[] elements) {
        double[][] vectors = newVectors(elements.length);
        for (int node = 0; node < elements.length; node++) {
            advance(node, elements[node], vectors[node], vectors[node + 1]);
        }
        return vectors;
    }

    /** The scalar product. */
    static double dot(double[] vector, double[] values) {
        double sum = 0;
        for (int state = 0; state < vector.length; state++) {
            sum += vector[state] * values[state];
        }
        return sum;
    }
}
