package org.relopt.kit.internal.branching;

import java.util.Arrays;

/** What some stages in series use, by metric, and their probabilities at each level. */
record Partial(double[] uses, double[] success, double[] failure) {
    /** That of no stages. */
    static Partial empty(int metrics, int levels) {
        Partial empty = new Partial(new double[metrics], new double[levels], new double[levels]);
        Arrays.fill(empty.success, 1);
        return empty;
    }

    /** Becomes two others in series; it may be the first of them. Nothing is subtracted, so both tails stay precise. */
    void join(Partial first, Partial second) {
        for (int metric = 0; metric < uses.length; metric++) {
            uses[metric] = first.uses[metric] + second.uses[metric];
        }
        for (int level = 0; level < success.length; level++) {
            failure[level] = first.failure[level] + first.success[level] * second.failure[level];
            success[level] = first.success[level] * second.success[level];
        }
    }

    /** The least success at any level that has a weight. */
    double survival(double[] weights) {
        double least = 1;
        for (int level = 0; level < weights.length; level++) {
            least = weights[level] > 0 && success[level] < least ? success[level] : least;
        }
        return least;
    }
}
