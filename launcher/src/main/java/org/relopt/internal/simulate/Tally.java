package org.relopt.internal.simulate;

/** Sums over some samples, for each observed metric, of outcomes that were scaled to lie from 0 to 1. */
final class Tally {
    final double[] sums;
    final double[] squares;
    long samples;

    Tally(int metrics) {
        sums = new double[metrics];
        squares = new double[metrics];
    }

    void add(Tally other) {
        samples += other.samples;
        for (int metric = 0; metric < sums.length; metric++) {
            sums[metric] += other.sums[metric];
            squares[metric] += other.squares[metric];
        }
    }
}
