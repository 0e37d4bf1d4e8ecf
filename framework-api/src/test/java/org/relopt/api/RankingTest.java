package org.relopt.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
    private static final List<Metric> METRICS = Stream.concat(
                    Metric.probabilities("reliability", "unreliability", "it works").stream(),
                    Stream.of(Metric.resource("cost")))
            .toList();

    private static Ranking of(Goal goal) {
        return new Ranking(METRICS, goal);
    }

    @Test
    void probabilitiesRankAtBothEnds() {
        List<double[]> bestFirst = List.of(
                new double[] {1, 0, 0},
                new double[] {1, 1e-30, 0},
                new double[] {1, 2e-30, 0},
                new double[] {0.5, 0.5, 0},
                new double[] {0.4, 0.6, 0},
                new double[] {2e-30, 1, 0},
                new double[] {1e-30, 1, 0},
                new double[] {0, 1, 0});
        for (Goal goal : List.of(Goal.maximize("reliability"), Goal.minimize("unreliability"))) {
            assertThat(bestFirst.stream().map(of(goal)::score).toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
        assertThat(bestFirst.stream()
                        .map(values -> -of(Goal.minimize("reliability")).score(values))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-40, 0.2, 0.5, 0.9})
    void aScoreLeadsBackToItsValue(double reliability) {
        for (Goal goal : List.of(Goal.maximize("reliability"), Goal.minimize("reliability"), Goal.maximize("cost"))) {
            double score = of(goal).score(new double[] {reliability, 1 - reliability, reliability});
            assertThat(of(goal).valueAt(score)).isCloseTo(reliability, withinPercentage(1e-10));
        }
    }

    @Test
    void aLimitIsMetWithinRoundingAndNoFurther() {
        Ranking ranking = of(Goal.maximize("reliability").atMost("cost", 0.3));
        assertThat(ranking.violation(new double[] {1, 0, 0.1 + 0.2})).isZero();
        assertThat(ranking.violation(new double[] {1, 0, 0.3 + 1e-12})).isPositive();
        assertThat(ranking.violation(new double[] {1, 0, 0.6})).isEqualTo(1);
    }

    @Test
    void violationGrowsWithTheDistanceFromAZeroLimit() {
        Ranking ranking = of(Goal.maximize("reliability").atMost("cost", 0));
        assertThat(ranking.violation(new double[] {1, 0, 2})).isGreaterThan(ranking.violation(new double[] {1, 0, 1}));
    }

    @Test
    void onlyTheGoalsMetricsAndTheirComplementsAreWanted() {
        assertThat(of(Goal.minimize("cost")).wanted()).containsExactly(METRICS.get(2));
        assertThat(of(Goal.maximize("reliability")).wanted()).containsExactly(METRICS.get(0), METRICS.get(1));
        assertThatThrownBy(() -> of(Goal.minimize("weight"))).hasMessageContaining("weight");
    }

    @Test
    void settingOneEndOfALimitKeepsTheOther() {
        assertThat(Goal.minimize("cost")
                        .atLeast("cost", 1)
                        .atMost("cost", 9)
                        .atMost("cost", 5)
                        .limits())
                .containsExactly(new Limit("cost", 1, 5));
    }

    @Test
    void anUnknownNameGetsTheNearestOrTheList() {
        assertThat(InputException.unknown("", "model", "lcss", List.of("atn", "lccs")))
                .hasMessage("unknown model 'lcss'; did you mean lccs?");
        assertThat(InputException.unknown("", "model", "zz", List.of("atn", "lccs")))
                .hasMessage("unknown model 'zz'; choose from atn, lccs");
    }
}
