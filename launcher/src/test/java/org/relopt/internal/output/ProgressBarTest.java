package org.relopt.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void theTimeLeftFollowsThePaceOfTheNewRunsAlone() {
        assertThat(ProgressBar.line(3000, 990, 10, 20))
                .isEqualTo("[##########--------------------] 1,000 of 3,000 runs, 1:06:40 left");
        assertThat(ProgressBar.line(10, 5, 0, 0)).endsWith("] 5 of 10 runs");
    }
}
