package org.relopt.rbd.internal.redundancy;

/** The whole binomial distribution at once. */
final class Binomial {
    private Binomial() {}

    /** Writes P(i of n succeed) for i = 0…n. Working outwards from the mode, no term underflows before it must. */
    static void fill(int n, double success, double failure, double[] terms) {
        int mode = (int) Math.min(n, (n + 1) * success);
        terms[mode] = 1;
        double total = 1;
        for (int i = mode; i < n; i++) {
            terms[i + 1] = terms[i] * (n - i) / (i + 1) * (success / failure);
            total += terms[i + 1];
        }
        for (int i = mode; i > 0; i--) {
            terms[i - 1] = terms[i] * i / (n - i + 1) * (failure / success);
            total += terms[i - 1];
        }
        for (int i = 0; i <= n; i++) {
            terms[i] /= total;
        }
    }
}
