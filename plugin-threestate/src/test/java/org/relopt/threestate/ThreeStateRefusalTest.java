package org.relopt.threestate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;
import org.relopt.threestate.internal.evaluate.Metrics;

class ThreeStateRefusalTest {
    private static final Activity SEALS = new Activity("pumps", "seals", 1, 0, 0.5, 0, 0);

    private static Subsystem pumps(int maxUnits, double connection) {
        return new Subsystem("pumps", 10, Optional.of(connection), maxUnits, 0.1, 0.1, 0.1, 1);
    }

    private static ThreeStateInstance instance(Subsystem subsystem, Activity... activities) {
        return new ThreeStateInstance(1, List.of(subsystem), List.of(activities));
    }

    private static void assertRefused(ThrowingCallable call, String path, String words) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(call)
                .withMessageContaining(words)
                .extracting(InputException::path)
                .isEqualTo(path);
    }

    @Test
    void refusesBadInstances() {
        Subsystem pumps = pumps(3, 0);
        assertRefused(() -> new ThreeStateInstance(1, List.of(pumps, pumps), List.of()), "subsystems[1].name", "twice");
        assertRefused(() -> instance(pumps, SEALS, SEALS), "activities[1].name", "twice");
        assertRefused(
                () -> instance(pumps, new Activity("pump", "x", 1, 0, 0, 0, 0)), "activities[0].subsystem", "pumps");
        assertRefused(() -> new Designs(instance(pumps(3, 300))), "subsystems[0]", "exponent");
        assertRefused(
                () -> new Designs(ThreeStateEvaluatorTest.single(1e200, 1e200, 0, 0, 1)), "subsystems[0]", "rate");
    }

    @Test
    void takesAnAbsurdCountOnlyUnderALimitOnCost() {
        ThreeStateInstance absurd = instance(pumps(2_000_000_000, 0));
        assertRefused(() -> new Designs(absurd), "subsystems[0].maxUnits", "limit of 1000");
        Designs narrowed = new Designs(absurd, Goal.maximize("reliability").atMost("cost", 51));
        assertThat(narrowed.allValues()).hasSize(5);
        assertThat(narrowed.values(new Provision("pumps", 9, List.of()))[Metrics.COST])
                .isEqualTo(91);
    }

    @Test
    void refusesBadDesigns() {
        Designs designs = new Designs(instance(pumps(3, 0), SEALS));
        Provision good = new Provision("pumps", 1, List.of());
        assertRefused(designs::values, "", "no row");
        assertRefused(() -> designs.values(good, good), "[1].subsystem", "two rows");
        assertRefused(() -> designs.values(new Provision("fans", 1, List.of())), "[0].subsystem", "fans");
        assertRefused(() -> designs.values(new Provision("pumps", 4, List.of())), "[0].units", "1 to 3");
        assertRefused(() -> designs.values(new Provision("pumps", 1, List.of("seal"))), "[0].activities[0]", "seals");
        assertRefused(
                () -> designs.values(new Provision("pumps", 1, List.of("seals", "seals"))),
                "[0].activities[1]",
                "twice");
    }
}
