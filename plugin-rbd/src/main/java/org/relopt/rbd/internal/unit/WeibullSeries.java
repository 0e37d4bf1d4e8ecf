package org.relopt.rbd.internal.unit;

import static org.hipparchus.special.Gamma.logGamma;

/**
 * The distribution of a sum of n Weibull lives early on, as a power series in x = (t / scale)^k. For one life it is
 * 1 − e^(−x), and the convolution of x^i with x^j is x^(i+j) · Γ(1 + ki)·Γ(1 + kj) / Γ(1 + k(i + j)).
 */
final class WeibullSeries {
    private static final int TERMS = 30;

    private final double shape;
    private final int lives;

    /** F = e^logLeading · x^n · Σ sizes[j]·(−x)^j, with sizes[0] = 1. */
    private final double logLeading;

    private final double[] sizes = new double[TERMS];

    /** Of one life. */
    WeibullSeries(double shape) {
        this.shape = shape;
        lives = 1;
        logLeading = 0;
        sizes[0] = 1;
        for (int term = 1; term < TERMS; term++) {
            sizes[term] = sizes[term - 1] / (term + 1);
        }
    }

    /** Of one life more. */
    WeibullSeries(WeibullSeries fewer) {
        shape = fewer.shape;
        lives = fewer.lives + 1;
        double[] one = new WeibullSeries(shape).sizes;
        double[] logs = new double[lives + TERMS];
        for (int power = 1; power < logs.length; power++) {
            logs[power] = logGamma(1 + shape * power);
        }
        double first = logs[1] + logs[lives - 1] - logs[lives];
        logLeading = fewer.logLeading + first;
        for (int term = 0; term < TERMS; term++) {
            for (int own = 0; own <= term; own++) {
                double log = logs[1 + own] + logs[lives - 1 + term - own] - logs[lives + term];
                sizes[term] += one[own] * fewer.sizes[term - own] * StrictMath.exp(log - first);
            }
        }
    }

    /** The greatest ln x that it serves. Up to there term j is at most 2^j / j!, so the signs cancel under two digits. */
    double reach() {
        return StrictMath.log(2) - Math.max(0, 1 - shape) * StrictMath.log(lives);
    }

    /** ln F at v = ln x. */
    double logFailed(double v) {
        double x = StrictMath.exp(v);
        double sum = 0;
        for (int term = TERMS - 1; term >= 0; term--) {
            sum = sizes[term] - x * sum;
        }
        return logLeading + lives * v + StrictMath.log(sum);
    }
}
