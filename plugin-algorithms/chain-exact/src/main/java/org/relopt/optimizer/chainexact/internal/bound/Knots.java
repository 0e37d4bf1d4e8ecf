package org.relopt.optimizer.chainexact.internal.bound;

import java.util.Arrays;

/** Places a grid's knots where the coordinates of sample prefixes lie, however small those are. */
final class Knots {
    private static final int BINS_IN_AN_OCTAVE = 2;
    private static final int OCTAVES = 100;

    /** The density of knots is that of the samples to this power, since the error falls with the square of a cell. */
    private static final double POWER = 0.5;

    /** By how far below 1 the logarithm is. */
    private final double[] counts = new double[BINS_IN_AN_OCTAVE * OCTAVES];

    Knots() {
        counts[0] = 1;
    }

    void add(double coordinate) {
        double bin = -BINS_IN_AN_OCTAVE * Math.log(coordinate) / Math.log(2);
        if (bin > 1e-9 && bin < counts.length) {
            counts[(int) bin]++;
        }
    }

    /** The knots of so many cells, rising from 0 to 1. */
    double[] forCells(int cells) {
        double[] weights =
                Arrays.stream(counts).map(count -> Math.pow(count, POWER)).toArray();
        double share = Arrays.stream(weights).sum() / cells;
        double[] knots = new double[cells + 1];
        knots[cells] = 1;
        int bin = 0;
        double passed = 0;
        for (int knot = 1; knot < cells; knot++) {
            while (passed + weights[bin] < knot * share) {
                passed += weights[bin++];
            }
            knots[cells - knot] = Math.pow(2, -(bin + (knot * share - passed) / weights[bin]) / BINS_IN_AN_OCTAVE);
        }
        return knots;
    }
}
