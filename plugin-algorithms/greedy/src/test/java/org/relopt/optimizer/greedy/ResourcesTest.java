package org.relopt.optimizer.greedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.Metric;

class ResourcesTest {
    private static final List<Metric> METRICS =
            List.of(Metric.gain("output", "Output"), Metric.resource("cost"), Metric.resource("weight"));

    @Test
    void theScarcestResourceSetsTheRoom() {
        Resources resources = new Resources(
                METRICS, Goal.maximize("output").atMost("cost", 100).atMost("weight", 20));
        double[] before = {5, 40, 10};
        assertThat(resources.gain(before, new double[] {7, 50, 15})).isEqualTo(2);
        assertThat(resources.room(before, new double[] {7, 50, 15})).isCloseTo(2, within(1e-9));
        assertThat(resources.room(before, new double[] {7, 50, 20})).isCloseTo(1, within(1e-9));
        assertThat(resources.room(before, new double[] {7, 50, 21})).isZero();
    }

    @Test
    void atLeastCostUnitsGainOnlyUntilTheTargetIsMet() {
        Resources resources = new Resources(METRICS, Goal.minimize("cost").atLeast("output", 10));
        assertThat(resources.gain(new double[] {5, 40, 0}, new double[] {7, 50, 0}))
                .isCloseTo(0.2, within(1e-9));
        assertThat(resources.gain(new double[] {10, 40, 0}, new double[] {12, 50, 0}))
                .isNegative();
    }

    @Test
    void aGoalWithoutResourcesHasNothingToWeigh() {
        assertThat(new Resources(METRICS, Goal.maximize("output")).isEmpty()).isTrue();
        assertThat(new Resources(METRICS, Goal.maximize("cost")).isEmpty()).isTrue();
    }
}
