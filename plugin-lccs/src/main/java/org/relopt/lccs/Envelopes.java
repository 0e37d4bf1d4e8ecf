package org.relopt.lccs;

import java.util.Arrays;

/**
 * Covers many vectors from below with a few: each vector given is, in every state, at least one of those returned.
 * Dominated vectors cost nothing. The others are merged only when there are too many.
 */
final class Envelopes {
    private final int width;
    private final double[][] vectors;
    private final double[][] envelopes;
    private final int[] nearest;
    private final double[] loss;
    private int count;

    /** For up to {@code capacity} vectors at a time, which become at most {@code width}. */
    Envelopes(int width, int capacity, int mostStates) {
        this.width = width;
        this.vectors = new double[capacity][mostStates];
        this.envelopes = new double[width][mostStates];
        this.nearest = new int[capacity];
        this.loss = new double[capacity];
    }

    /** Room for one more vector, which the caller fills. */
    double[] add() {
        return vectors[count++];
    }

    /**
     * Covers the vectors added since the last call, and returns the envelopes laid end to end.
     *
     * @param typical how probable each state is, which decides what a merge loses
     */
    double[] cover(double[] typical) {
        int states = typical.length;
        Arrays.fill(loss, 0, count, Double.POSITIVE_INFINITY);
        Arrays.fill(nearest, 0, count, 0);
        int size = 0;
        int seed = width == 1 ? 0 : lowest(typical);
        while (seed >= 0 && size < width) {
            System.arraycopy(vectors[seed], 0, envelopes[size], 0, states);
            seed = width == 1 ? -1 : worstCovered(envelopes[size], size, typical);
            size++;
        }
        for (int index = 0; index < count; index++) {
            double[] envelope = envelopes[nearest[index]];
            double[] vector = vectors[index];
            for (int state = 0; state < states; state++) {
                envelope[state] = Math.min(envelope[state], vector[state]);
            }
        }
        count = 0;
        double[] joined = new double[size * states];
        for (int index = 0; index < size; index++) {
            System.arraycopy(envelopes[index], 0, joined, index * states, states);
        }
        return joined;
    }

    private int lowest(double[] typical) {
        int lowest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            double worth = Chain.worth(typical, vectors[index], 0);
            if (worth < least) {
                least = worth;
                lowest = index;
            }
        }
        return lowest;
    }

    /** Offers every vector a new envelope. Returns the one that would lower its nearest most, or -1 if none would. */
    private int worstCovered(double[] envelope, int number, double[] typical) {
        int worst = -1;
        double greatest = 0;
        for (int index = 0; index < count; index++) {
            if (loss[index] > 0) {
                double[] vector = vectors[index];
                double lowering = 0;
                for (int state = 0; state < typical.length; state++) {
                    double excess = envelope[state] - vector[state];
                    lowering += typical[state] * (excess + Math.abs(excess));
                }
                if (lowering < loss[index]) {
                    loss[index] = lowering;
                    nearest[index] = number;
                }
                if (loss[index] > greatest) {
                    greatest = loss[index];
                    worst = index;
                }
            }
        }
        return worst;
    }
}
