package org.relopt.internal.study.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/**
 * Two-sided rank tests, in which lower values are better. Good optimizers tie at the optimum all the time, and
 * Hipparchus has no exact test that allows ties, so small samples are counted out here.
 */
public final class RankTests {
    private static final int MOST_EXACT_RUNS = 24;
    private static final int MOST_EXACT_DIFFERENCES = 50;

    private RankTests() {}

    /**
     * What a test of two found.
     *
     * @param effect the rank-biserial correlation, positive where the first is better
     */
    public record Finding(int size, double p, double effect) {}

    /** What Friedman's test found. */
    public record Ranked(double[] meanRanks, double chiSquare, double p) {}

    /** The Mann-Whitney test of two independent samples, neither empty. */
    public static Finding mannWhitney(double[] first, double[] second) {
        double[] ranks = Ties.ranks(
                DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray());
        int size = ranks.length;
        double middle = (size + 1) / 2.0;
        double shortfall =
                first.length * middle - Arrays.stream(ranks, 0, first.length).sum();
        double pairs = (double) first.length * second.length;
        double p;
        if (size <= MOST_EXACT_RUNS) {
            p = tails(sumsOfSubsets(ranks, first.length), first.length * middle, shortfall);
        } else {
            double squares = Arrays.stream(ranks)
                    .map(rank -> (rank - middle) * (rank - middle))
                    .sum();
            p = normalTails(shortfall, pairs * squares / size / (size - 1));
        }
        return new Finding(size, p, 2 * shortfall / pairs);
    }

    /** How many subsets of this size have each sum of doubled ranks, which are whole numbers. */
    private static double[] sumsOfSubsets(double[] ranks, int chosen) {
        double[][] counts = new double[chosen + 1][2 * chosen * ranks.length + 1];
        counts[0][0] = 1;
        for (double rank : ranks) {
            for (int size = chosen; size > 0; size--) {
                addShifted(counts[size - 1], (int) (2 * rank), counts[size]);
            }
        }
        return counts[chosen];
    }

    /** Wilcoxon's signed-rank test. A positive difference favours the first; zeros are dropped. */
    public static Finding signedRank(double[] differences) {
        double[] signed =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (signed.length == 0) {
            return new Finding(differences.length, 1, 0);
        }
        double[] ranks = Ties.ranks(Arrays.stream(signed).map(Math::abs).toArray());
        double half = Arrays.stream(ranks).sum() / 2;
        double excess = IntStream.range(0, ranks.length)
                        .mapToDouble(at -> signed[at] > 0 ? ranks[at] : 0)
                        .sum()
                - half;
        double p;
        if (ranks.length <= MOST_EXACT_DIFFERENCES) {
            double[] counts = new double[(int) (4 * half) + 1];
            counts[0] = 1;
            for (double rank : ranks) {
                addShifted(counts, (int) (2 * rank), counts);
            }
            p = tails(counts, half, excess);
        } else {
            p = normalTails(
                    excess, Arrays.stream(ranks).map(rank -> rank * rank / 4).sum());
        }
        return new Finding(differences.length, p, excess / half);
    }

    private static void addShifted(double[] source, int shift, double[] target) {
        for (int sum = target.length - 1; sum >= shift; sum--) {
            target[sum] += source[sum - shift];
        }
    }

    /** The share of the doubled sums that lie at least as far from the centre as the observed one. */
    private static double tails(double[] counts, double centre, double distance) {
        return IntStream.range(0, counts.length)
                        .filter(sum -> Math.abs(sum / 2.0 - centre) >= Math.abs(distance))
                        .mapToDouble(sum -> counts[sum])
                        .sum()
                / Arrays.stream(counts).sum();
    }

    /** With a continuity correction. */
    private static double normalTails(double distance, double variance) {
        double corrected = Math.abs(distance) - 0.5;
        return corrected <= 0 ? 1 : Erf.erfc(corrected / Math.sqrt(2 * variance));
    }

    /** Friedman's test, corrected for ties. Each block has a value for each of at least two treatments. */
    public static Ranked friedman(List<double[]> blocks) {
        int treatments = blocks.get(0).length;
        double middle = (treatments + 1) / 2.0;
        double[] excess = new double[treatments];
        double squares = 0;
        for (double[] block : blocks) {
            double[] ranks = Ties.ranks(block);
            for (int treatment = 0; treatment < treatments; treatment++) {
                excess[treatment] += ranks[treatment] - middle;
                squares += (ranks[treatment] - middle) * (ranks[treatment] - middle);
            }
        }
        double chiSquare = squares == 0
                ? 0
                : (treatments - 1) * Arrays.stream(excess).map(sum -> sum * sum).sum() / squares;
        return new Ranked(
                Arrays.stream(excess).map(sum -> middle + sum / blocks.size()).toArray(),
                chiSquare,
                Gamma.regularizedGammaQ((treatments - 1) / 2.0, chiSquare / 2));
    }

    /** The p-values of a family of tests after Holm's step-down correction, in the same order. */
    public static double[] holm(double[] p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> p[at]))
                .toList();
        double[] adjusted = new double[p.length];
        double floor = 0;
        for (int step = 0; step < p.length; step++) {
            floor = Math.max(floor, Math.min(1, (p.length - step) * p[rising.get(step)]));
            adjusted[rising.get(step)] = floor;
        }
        return adjusted;
    }
}
