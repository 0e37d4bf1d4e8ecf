package org.relopt.atn.internal.evaluate;

import java.util.Arrays;
import org.relopt.atn.internal.network.Emitter;

/** An emitter's sending and the step to the next layer as one matrix, which is fastest for small layers. */
sealed interface Transfer {
    /** How far past the end of the next layer's vector {@link #apply} may write zeros. */
    int OVERRUN = Narrow.WIDTH;

    /** Writes the product with a vector to a vector of the next layer, which is zero so far. */
    void apply(double[] mass, int from, double[] next, int to);

    static Transfer of(Layer layer, Emitter emitter, int nextLength) {
        int width = Math.max(nextLength, Narrow.WIDTH);
        double[] matrix = new double[layer.length() * width];
        double[] mass = new double[layer.length()];
        double[] scratch = new double[layer.length()];
        for (int source = 0; source < layer.length(); source++) {
            Arrays.fill(mass, 0);
            mass[source] = 1;
            layer.send(emitter, mass, scratch);
            layer.pass(mass, 0, matrix, source * width);
        }
        return width == Narrow.WIDTH ? new Narrow(matrix) : Sparse.of(matrix, width);
    }

    /** A full matrix. The sums stay in registers, and no branch depends on the emitter. */
    record Narrow(double[] rows) implements Transfer {
        static final int WIDTH = 6;

        @Override
        public void apply(double[] mass, int from, double[] next, int to) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            double sum4 = 0;
            double sum5 = 0;
            for (int row = 0, source = from; row < rows.length; row += WIDTH) {
                double probability = mass[source++];
                sum0 += rows[row] * probability;
                sum1 += rows[row + 1] * probability;
                sum2 += rows[row + 2] * probability;
                sum3 += rows[row + 3] * probability;
                sum4 += rows[row + 4] * probability;
                sum5 += rows[row + 5] * probability;
            }
            next[to] = sum0;
            next[to + 1] = sum1;
            next[to + 2] = sum2;
            next[to + 3] = sum3;
            next[to + 4] = sum4;
            next[to + 5] = sum5;
        }
    }

    /** The entries that are not zero. */
    record Sparse(int[] sources, int[] targets, double[] weights) implements Transfer {
        static Sparse of(double[] matrix, int width) {
            int count = 0;
            for (double weight : matrix) {
                count += weight != 0 ? 1 : 0;
            }
            Sparse sparse = new Sparse(new int[count], new int[count], new double[count]);
            for (int cell = 0, entry = 0; entry < count; cell++) {
                if (matrix[cell] != 0) {
                    sparse.sources[entry] = cell / width;
                    sparse.targets[entry] = cell % width;
                    sparse.weights[entry++] = matrix[cell];
                }
            }
            return sparse;
        }

        @Override
        public void apply(double[] mass, int from, double[] next, int to) {
            for (int entry = 0; entry < weights.length; entry++) {
                next[to + targets[entry]] += weights[entry] * mass[from + sources[entry]];
            }
        }
    }
}
