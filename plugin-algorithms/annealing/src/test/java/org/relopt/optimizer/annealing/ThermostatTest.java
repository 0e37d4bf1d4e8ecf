package org.relopt.optimizer.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThermostatTest {
    @ParameterizedTest
    @CsvSource({"1e-12, 0.3", "1, 0.01", "1e15, 0.05"})
    void reachesTheWantedAcceptanceOnAnyScale(double scale, double wanted) {
        SplittableRandom random = new SplittableRandom(1);
        Thermostat thermostat = new Thermostat();
        thermostat.reset();
        int accepted = 0;
        for (int stage = -50; stage < 100; stage++) {
            for (int move = 0; move < 1000; move++) {
                boolean accepts = thermostat.accepts(0, scale * random.nextDouble(), random);
                accepted += accepts && stage >= 0 ? 1 : 0;
            }
            thermostat.steer(wanted);
        }
        assertThat(accepted / 100_000.0).isCloseTo(wanted, withinPercentage(10));
    }
}
