package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.api.InputException;

class WeightedSumTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost + 12000*downtime           | cost 1.0, downtime 12000.0
            cost+downtime*1.2e+4            | cost 1.0, downtime 12000.0
            -cost-1.5E-5*loss               | cost -1.0, loss -1.5E-5
            cost + -2*mttf + mttf * -1      | cost 1.0, mttf -3.0
            floor-area - co2e+2 × cost/yr   | floor-area 1.0, co2e -1.0, cost/yr 2.0
            cost/1000 − 8760 * 2 * 3phase   | cost 0.001, 3phase -17520.0
            5% * cost + 0*weight            | cost 0.05, weight 0.0
            """)
    void readsSumsAsPeopleWriteThem(String text, String terms) {
        assertThat(WeightedSum.isWrittenIn(text)).isTrue();
        assertThat(WeightedSum.parse(text).terms().stream().map(term -> term.metric() + " " + term.weight()))
                .containsExactly(terms.split(", ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cost", "floor-area", "cost/yr", "tier-2", "rack space"})
    void aNameIsNoSum(String name) {
        assertThat(WeightedSum.isWrittenIn(name)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost +                  | nothing on one side
            cost + 2**loss          | nothing on one side
            cost + 500              | leave it out
            cost * weight           | not a number times one metric
            cost - cost             | every weight is 0
            cost/0                  | not finite
            cost + 12,000*downtime  | '12,000' is not a number
            """)
    void refusesWhatIsNoSum(String text, String reason) {
        assertThatThrownBy(() -> WeightedSum.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
