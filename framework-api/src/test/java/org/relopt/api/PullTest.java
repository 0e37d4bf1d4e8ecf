package org.relopt.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relopt.api.Pull.BOTH;
import static org.relopt.api.Pull.DOWN;
import static org.relopt.api.Pull.NONE;
import static org.relopt.api.Pull.UP;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PullTest {
    private static Ranking ranking(Goal goal) {
        List<Metric> metrics = new ArrayList<>(Metric.probabilities("up", "down", "it works"));
        metrics.addAll(List.of(Metric.resource("cost"), Metric.gain("profit", "")));
        return new Ranking(metrics, goal);
    }

    private static List<Pull> pulls(Goal goal) {
        return IntStream.range(0, 4).mapToObj(ranking(goal)::pull).toList();
    }

    @Test
    void aPullOnAProbabilityIsTheOppositePullOnItsComplement() {
        assertThat(pulls(Goal.minimize("cost").atMost("down", 0.1))).containsExactly(UP, DOWN, DOWN, NONE);
        assertThat(pulls(Goal.maximize("up").atLeast("down", 0.1))).containsExactly(BOTH, BOTH, NONE, NONE);
    }

    @Test
    void aLimitThatEveryValueMeetsPullsNothing() {
        Goal goal = Goal.maximize("profit")
                .atMost("up", 1 - 1e-13)
                .atLeast("down", 0)
                .atLeast("cost", 0);
        assertThat(pulls(goal)).containsExactly(NONE, NONE, NONE, UP);
    }

    @Test
    void aGainMayBeNegativeUnlessItsRangeIsGiven() {
        Goal goal = Goal.minimize("cost").atLeast("profit", 0).atLeast("cost", 5);
        assertThat(pulls(goal)).containsExactly(NONE, NONE, BOTH, UP);
        assertThat(ranking(goal).pull(3, 0, 10)).isEqualTo(NONE);
        assertThat(ranking(goal).pull(2, 5, 10)).isEqualTo(DOWN);
    }
}
