package org.relopt.optimizer.nsga2;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrowdedOrderTest {
    @Test
    void ordersByFrontThenCrowdingThenViolationWithRepeatsLast() {
        double[][] outcomes = {
            {0, 1, 9}, // first front, crowded: 2/10 + 4/10
            {0.5, 0, 0}, // infeasible
            {0, 0, 10}, // an end of the first front
            {0, 3, 6}, // second front
            {0, 2, 6}, // first front, with room: 9/10 + 9/10
            {0, 2, 6}, // a repeat
            {0, 10, 0}, // the other end
            {0.1, 50, 50}, // less infeasible
            {0, Double.POSITIVE_INFINITY, 7} // third front
        };
        CrowdedOrder order = new CrowdedOrder(outcomes.length);
        for (int member = 0; member < outcomes.length; member++) {
            order.set(member, outcomes[member][0], outcomes[member][1], outcomes[member][2]);
        }
        order.sort();
        assertThat(IntStream.range(0, outcomes.length).map(order::memberAt)).containsExactly(2, 6, 4, 0, 3, 8, 7, 1, 5);
    }
}
