package org.relopt.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "£ | 2280000.4 | £2,280,000",
                "£ | 12345.5 | £12,345.50",
                "US$ | -1500 | -US$1,500",
                "€ | 0.00123456 | €0.00123",
                "EUR | 2280000 | 2,280,000 EUR",
                "k€ | 2280.25 | 2,280.25 k€",
                "kWh | 1234.5678 | 1,234.57 kWh",
                "'' | 0.0000576459 | 5.76459e-5",
                "'' | -0.00001 | -1e-5",
                "'' | 0.0001234 | 0.0001234",
                "h | Infinity | infinite"
            })
    void aValueHasItsUnitAndCommas(String unit, double value, String text) {
        assertThat(Measure.of(unit).text(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.999991, 99.9991%", "0.99999986, 99.999986%", "1, 100%", "0, 0%", "0.9999999999999999, 1 − 1e-16"})
    void aPercentageShowsHowFarItIsFromCertainty(double value, String text) {
        assertThat(Measure.PERCENT.text(value)).isEqualTo(text);
    }

    @Test
    void aTimeThatIsNoShortNumberOfHoursKeepsItsOwnUnit() {
        Measure hours = Measure.of("h");
        assertThat(hours.exact(5 / 60.0)).isEqualTo("5 min");
        assertThat(hours.exact(32 / 3600.0)).isEqualTo("32 s");
        assertThat(hours.exact(0.5)).isEqualTo("0.5 h");
        assertThat(hours.exact(0.123456789)).isEqualTo("0.123456789 h");
    }

    @Test
    void aNearMissDoesNotLookLikeItsLimit() {
        assertThat(Measure.PERCENT.apart(0.98999999, List.of(0.99))).isEqualTo("98.999999%");
        assertThat(Measure.of("£").apart(2500000.3, List.of(2500000.0))).isEqualTo("£2,500,000.30");
    }
}
