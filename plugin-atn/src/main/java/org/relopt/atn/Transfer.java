package org.relopt.atn;

import java.util.Arrays;

/** An emitter's sending and the step to the next layer as one sparse matrix, which is fastest for small layers. */
record Transfer(int[] sources, int[] targets, double[] weights) {

    static Transfer of(Layer layer, Emitter emitter, int nextLength) {
        int most = layer.active() * Math.min(layer.active(), nextLength) + layer.length();
        int[] sources = new int[most];
        int[] targets = new int[most];
        double[] weights = new double[most];
        double[] mass = new double[layer.length()];
        double[] scratch = new double[layer.length()];
        double[] next = new double[nextLength];
        int count = 0;
        for (int source = 0; source < layer.length(); source++) {
            Arrays.fill(mass, 0);
            Arrays.fill(next, 0);
            mass[source] = 1;
            layer.send(emitter, mass, scratch);
            layer.pass(mass, 0, next, 0);
            for (int target = 0; target < nextLength; target++) {
                if (next[target] != 0) {
                    sources[count] = source;
                    targets[count] = target;
                    weights[count++] = next[target];
                }
            }
        }
        return new Transfer(
                Arrays.copyOf(sources, count), Arrays.copyOf(targets, count), Arrays.copyOf(weights, count));
    }

    /** Adds the product with a vector to a vector of the next layer. */
    void apply(double[] mass, int from, double[] next, int to) {
        for (int entry = 0; entry < weights.length; entry++) {
            next[to + targets[entry]] += weights[entry] * mass[from + sources[entry]];
        }
    }
}
