package org.relopt.mssrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.api.Problem;
import org.relopt.mssrap.MssRapInstance.Component;

/** Tables 4 and 5 of the paper. A subsystem is written as version x units. */
class PublishedDesignsTest {
    private static final Map<String, MssRapInstance> EXAMPLES =
            Map.of("lev4", MssRapFixtures.example("lev4"), "lev5", MssRapFixtures.example("coal-transport"));

    @ParameterizedTest
    @CsvSource({
        "lev4, 4x1 / 3x2 / 1x3 / 3x1 5x1, 5.423, 0.901",
        "lev4, 1x3 / 2x1 3x2 / 1x3 / 3x1 5x1, 7.009, 0.963",
        "lev4, 1x3 / 3x3 / 1x3 / 3x1 4x2, 8.180, 0.991",
        // The paper prints one unit of version 3 in the last subsystem, which would cost 6.668.
        "lev4, 2x2 / 2x2 3x1 / 1x3 / 2x2 3x2, 7.365, 0.960",
        "lev5, 4x2 6x1 / 5x6 / 1x1 4x1 / 7x3 / 4x3, 12.855, 0.976",
        "lev5, 4x2 6x1 / 3x2 / 2x1 3x2 / 7x3 / 3x2 4x1, 14.770, 0.981",
        "lev5, 4x2 6x1 / 3x2 / 2x2 3x1 / 7x3 / 4x3, 15.870, 0.992"
    })
    void hasThePublishedCostAndAvailability(String name, String design, double cost, double availability) {
        MssRapInstance instance = EXAMPLES.get(name);
        List<String> subsystems = instance.components().stream()
                .map(Component::subsystem)
                .distinct()
                .toList();
        List<Purchase> rows = new ArrayList<>();
        String[] banks = design.split(" / ", -1);
        for (int bank = 0; bank < banks.length; bank++) {
            for (String purchase : banks[bank].split(" ", -1)) {
                rows.add(new Purchase(
                        subsystems.get(bank), purchase.substring(0, 1), Integer.parseInt(purchase.substring(2))));
            }
        }
        Problem<int[], Purchase> problem = MssRapFixtures.open(instance, MssRapFixtures.CHEAPEST);

        Map<String, Double> metrics = MssRapFixtures.metrics(problem, problem.genome(rows));

        assertThat(metrics.get("cost")).isCloseTo(cost, within(1e-9));
        assertThat(metrics.get("availability")).isCloseTo(availability, within(1e-3));
    }
}
