package org.relopt.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.relopt.distribution.explaining.Invocation;

class GoalWarningsTest {
    private static Invocation solve(String limit) {
        return Invocation.of("solve", Invocation.example("mss-rap/lev4"), "--limit", limit);
    }

    @Test
    void aPercentageWithoutItsSignIsPointedOut() {
        assertThat(solve("unavailability<=2").succeeded().err())
                .contains("unavailability is a probability", "write 2%");
        Invocation impossible = solve("availability>=99.9");
        assertThat(impossible.code()).isEqualTo(3);
        assertThat(impossible.err()).contains("write 99.9%");
    }

    @Test
    void aTermWithTheWrongSignIsPointedOut() {
        Path plant = Invocation.example("mss-rap/lev4");
        assertThat(Invocation.of("solve", plant, "--minimize", "cost + 9*availability", "--strict")
                        .err())
                .contains("rewards lower availability")
                .doesNotContain("higher cost");
    }

    @Test
    void otherLimitsPassInSilence() {
        assertThat(solve("unavailability<=2%").succeeded().err()).isEmpty();
        assertThat(solve("cost<=50").succeeded().err()).isEmpty();
    }
}
