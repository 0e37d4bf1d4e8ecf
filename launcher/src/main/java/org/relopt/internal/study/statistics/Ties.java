package org.relopt.internal.study.statistics;

import java.util.Arrays;
import org.hipparchus.stat.ranking.NaNStrategy;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/** Equality up to rounding: two designs of equal worth may differ in the last digits, and must not be told apart. */
public final class Ties {
    private static final double TOLERANCE = 1e-10;
    private static final NaturalRanking RANKING = new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE);

    private Ties() {}

    /** The tolerance is relative, so tiny failure probabilities stay distinct. */
    public static boolean same(double one, double other) {
        return one == other || Math.abs(one - other) <= TOLERANCE * Math.min(Math.abs(one), Math.abs(other));
    }

    /** The values, with each replaced by the least of those that it ties with. */
    public static double[] merged(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] levels = sorted.clone();
        for (int index = 1; index < levels.length; index++) {
            levels[index] = same(levels[index - 1], sorted[index]) ? levels[index - 1] : sorted[index];
        }
        return Arrays.stream(values)
                .map(value -> levels[Arrays.binarySearch(sorted, value)])
                .toArray();
    }

    /** Rank 1 for the least; ties share the mean of their ranks. */
    public static double[] ranks(double[] values) {
        return RANKING.rank(merged(values));
    }
}
