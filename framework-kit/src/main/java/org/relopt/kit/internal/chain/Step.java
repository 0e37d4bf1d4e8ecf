package org.relopt.kit.internal.chain;

import java.util.Arrays;

/**
 * What one move does: a transition matrix in compressed sparse rows, and the amount that each state adds to the metric.
 *
 * @param starts for each state, where its row starts; then the number of entries
 */
record Step(int[] starts, int[] targets, double[] probabilities, double[] amounts) {

    boolean hasMatrixOf(Step other) {
        return Arrays.equals(starts, other.starts)
                && Arrays.equals(targets, other.targets)
                && Arrays.equals(probabilities, other.probabilities);
    }

    boolean hasEqualRows(int one, int other) {
        return Arrays.equals(targets, starts[one], starts[one + 1], targets, starts[other], starts[other + 1])
                && Arrays.equals(
                        probabilities, starts[one], starts[one + 1], probabilities, starts[other], starts[other + 1]);
    }
}
