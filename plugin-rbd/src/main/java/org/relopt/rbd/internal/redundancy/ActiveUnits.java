package org.relopt.rbd.internal.redundancy;

import java.util.Arrays;

/**
 * k-out-of-n over units that all run, of any mix of versions. It convolves the versions' counts of working units. With
 * P(j) the probability of a count and D(j) the frequency of drops from j or more to less than j, two independent sets give
 * D(j) = Σ_(i&lt;j) P'(i)·D''(j − i) + P''(i)·D'(j − i).
 */
final class ActiveUnits {
    private final int required;

    /** P so far; the last entry stands for {@code required} or more. */
    private final double[] counts;

    /** D so far. */
    private final double[] drops;

    /** For the version being added: P(j), P(j or more) and D(j). */
    private final double[] exactly;

    private final double[] atLeast;
    private final double[] ownDrops;

    ActiveUnits(int required, int mostUnits) {
        this.required = required;
        counts = new double[required + 1];
        drops = new double[required + 1];
        exactly = new double[mostUnits + 1];
        atLeast = new double[mostUnits + 1];
        ownDrops = new double[mostUnits + 1];
    }

    /** Starts with no units. */
    void clear() {
        Arrays.fill(counts, 0);
        Arrays.fill(drops, 0);
        counts[0] = 1;
    }

    /** Adds n like units, which all are down while their common cause is. */
    void add(int n, Odds unit, Odds common) {
        Binomial.fill(n, unit.up, unit.down, exactly);
        double rate = unit.frequency == 0 ? 0 : unit.frequency / unit.up;
        double tail = 0;
        for (int j = n; j >= 0; j--) {
            tail += exactly[j];
            exactly[j] *= common.up;
            atLeast[j] = common.up * tail;
            ownDrops[j] = exactly[j] * j * rate + common.frequency * tail;
        }
        exactly[0] += common.down;
        for (int j = required; j >= 0; j--) {
            double count = counts[j] * (j == required ? 1 : exactly[0]);
            double drop = drops[j] * exactly[0];
            for (int own = 1; own <= Math.min(j, n); own++) {
                count += counts[j - own] * (j == required ? atLeast[own] : exactly[own]);
                drop += counts[j - own] * ownDrops[own] + drops[j - own] * exactly[own];
            }
            counts[j] = count;
            drops[j] = drop;
        }
    }

    void write(Odds subsystem) {
        double down = 0;
        for (int j = 0; j < required; j++) {
            down += counts[j];
        }
        subsystem.set(counts[required], down, drops[required]);
    }
}
