package org.relopt.internal.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The expected values are from SciPy 1.17 and, for small samples with ties, from listing every permutation. */
class RankTestsTest {
    private static final Offset<Double> CLOSE = within(1e-12);

    private static void check(RankTests.Finding finding, double p, double effect) {
        assertThat(finding.p()).isCloseTo(p, CLOSE);
        assertThat(finding.effect()).isCloseTo(effect, CLOSE);
    }

    private static double[] of(double... values) {
        return values;
    }

    @Test
    void mannWhitneyIsExactForSmallSamples() {
        check(RankTests.mannWhitney(of(19, 22, 16, 29, 24), of(20, 11, 17, 12)), 0.1111111111111111, -0.7);
        check(
                RankTests.mannWhitney(of(1, 1, 1, 2, 3, 5, 1), of(1, 3, 4, 5, 5, 8)),
                0.07226107226107226,
                0.5952380952380952);
    }

    @Test
    void mannWhitneyCorrectsLargeSamplesForTies() {
        double[] first = IntStream.range(0, 30).mapToDouble(at -> at * 7 % 11).toArray();
        double[] second =
                IntStream.range(0, 25).mapToDouble(at -> at * 5 % 13 + 1).toArray();
        check(RankTests.mannWhitney(first, second), 0.08374973632020088, 0.2733333333333333);
    }

    @Test
    void equalSamplesDoNotDiffer() {
        check(RankTests.mannWhitney(new double[5], new double[5]), 1, 0);
        check(RankTests.mannWhitney(new double[50], new double[50]), 1, 0);
        check(RankTests.signedRank(new double[7]), 1, 0);
        assertThat(RankTests.friedman(List.of(new double[3], new double[3])).p())
                .isEqualTo(1);
    }

    @Test
    void runsWithoutADesignRankLast() {
        double none = Double.POSITIVE_INFINITY;
        check(RankTests.mannWhitney(of(1e300, 2, 3), of(none, none, none)), 0.1, 1);
    }

    @Test
    void roundingTiesButTinyValuesDoNot() {
        assertThat(Ties.ranks(of(0.1 + 0.2, 0.3, 2e-30, 1e-30, 0))).containsExactly(4.5, 4.5, 3, 2, 1);
    }

    @Test
    void signedRank() {
        check(
                RankTests.signedRank(of(6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75)),
                0.041259765625,
                0.6);
        check(RankTests.signedRank(of(1, 1, -1, 2, 2, 0, 3, -3, 4, 4, 0)), 0.125, 0.6222222222222222);
        double[] many =
                IntStream.range(0, 80).mapToDouble(at -> at * 7 % 13 - 5).toArray();
        assertThat(RankTests.signedRank(many).p()).isCloseTo(0.03416078792969351, CLOSE);
    }

    @Test
    void friedmanCorrectsForTies() {
        RankTests.Ranked ranked = RankTests.friedman(
                List.of(of(1, 2, 3, 3), of(2, 1, 4, 3), of(1, 1, 2, 5), of(3, 4, 6, 5), of(1, 3, 2, 4)));
        assertThat(ranked.meanRanks()).containsExactly(of(1.3, 1.9, 3.3, 3.5), CLOSE);
        assertThat(ranked.chiSquare()).isCloseTo(10.75, CLOSE);
        assertThat(ranked.p()).isCloseTo(0.01315745941944372, CLOSE);
    }

    @Test
    void holmStepsDownAndNeverFalls() {
        assertThat(RankTests.holm(of(0.04, 0.01, 0.035, 0.005, 0.9)))
                .containsExactly(of(0.105, 0.04, 0.105, 0.025, 0.9), CLOSE);
        assertThat(RankTests.holm(of(0.6, 0.7))).containsExactly(1, 1);
    }

    @Test
    void spread() {
        Spread spread = Spread.of(of(5.423, 5.803, 5.423, 7, 6.1, 5.5), true).orElseThrow();
        assertThat(of(spread.best(), spread.mean(), spread.worst(), spread.deviation()))
                .containsExactly(of(7, 5.874833333333334, 5.423, 0.6116644232474753), CLOSE);
        assertThat(of(spread.lowerQuartile(), spread.median(), spread.upperQuartile()))
                .containsExactly(of(5.44225, 5.6515, 6.02575), CLOSE);
        assertThat(Spread.of(of(3), false)).contains(new Spread(3, 3, 3, 0, 3, 3, 3));
    }
}
