package org.relopt.mssrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relopt.mssrap.MssRapFixtures.CHEAPEST;
import static org.relopt.mssrap.MssRapFixtures.open;
import static org.relopt.mssrap.MssRapFixtures.plant;
import static org.relopt.mssrap.MssRapFixtures.pump;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.Relopt;
import org.relopt.api.InputException;
import org.relopt.api.Problem;
import org.relopt.error.BadInputException;
import org.relopt.mssrap.MssRapInstance.Subsystem;

class MssRapRulesTest {
    private static final Relopt RELOPT = Relopt.open();

    @AfterAll
    static void close() {
        RELOPT.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version: large | version: small | lists version 'small' twice
            availability: 0.95, | '' | has no availability
            capacity: 35, | '' | has no capacity
            capacity: 35, | capacity: 35, states: [{capacity: 1, probability: 1}], | give one or the other
            availability: 0.95, capacity: 35, | states: [{capacity: 1, probability: 0.9}], | sum to 0.9
            {cost: 4} | {cost: 4, lossDuration: 1} | is the name of a metric
            {cost: 4} | {cost: 1e308} | too large to add up
            {cost: 4} | {price: 4}, discounts: [{from: 2, factor: 0.9}] | add a cost
            {cost: 4} | {cost: 4}, discounts: [{from: 2, factor: 0.9}, {from: 2, factor: 0.8}] | two discounts start from 2
            level: 100, | level: 1e308, | too large to add up
            name: Water works | subsystems: [{name: pump}] | pumps
            name: Water works | subsystems: [{name: pumps}, {name: pumps}] | listed twice
            name: Water works | subsystems: [{name: pumps, minUnits: 3, maxUnits: 2}] | maxUnits is 2 but minUnits is 3
            name: Water works | subsystems: [{name: pumps, minUnits: 9}] | can have only 8 units
            """)
    void refusesABadInstance(String original, String replacement, String message) {
        String text = new MssRapModel().example().replace(original, replacement);
        assertThatThrownBy(() -> RELOPT.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesADemandThatLastsNoTime() {
        String text = new MssRapModel().example().replaceAll("duration: \\d+", "duration: 0");
        assertThatThrownBy(() -> RELOPT.parse(text)).hasMessageContaining("lasts no time");
    }

    @Test
    void refusesMoreInstalledUnitsThanASubsystemMayHave() {
        String text = new MssRapModel().example().replace("capacity: 35,", "capacity: 35, installed: 3,")
                + "subsystems: [{name: pumps, maxUnits: 2}]";
        assertThatThrownBy(() -> RELOPT.parse(text)).hasMessageContaining("3 units installed");
    }

    @ParameterizedTest
    @CsvSource({
        "pump, a, 1, b, 0, unknown subsystem 'pump'",
        "pumps, c, 1, b, 0, unknown version 'c'",
        "pumps, a, 1, a, 1, listed twice",
        "pumps, a, 4, b, 0, 'maxUnits, 3'",
        "pumps, a, 1, b, 0, buy at least 2",
        "pumps, a, 3, b, 2, buy at most 4",
        "pumps, a, 1, b, 1, mixing is false"
    })
    void refusesABadDesign(
            String subsystem, String first, int firstUnits, String second, int secondUnits, String message) {
        MssRapInstance loose = plant(1, pump("a", 0.9, 1, 3), pump("b", 0.9, 1, 3));
        MssRapInstance instance = new MssRapInstance(
                loose.demand(), loose.components(), List.of(new Subsystem("pumps", 2, Optional.of(4))), false);
        List<Purchase> rows =
                List.of(new Purchase(subsystem, first, firstUnits), new Purchase("pumps", second, secondUnits));
        assertThatThrownBy(() -> open(instance, CHEAPEST).genome(rows))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBudgetNarrowsTheSearchButNotEvaluation() {
        Problem<int[], Purchase> problem = open(plant(1, pump("a", 0.5, 1, 2_000_000_000)), CHEAPEST.atMost("cost", 3));
        assertThat(MssRapFixtures.designs(problem)).containsExactly(new int[] {1}, new int[] {2}, new int[] {3});
        assertThat(MssRapFixtures.metrics(problem, problem.genome(List.of(new Purchase("pumps", "a", 5)))))
                .containsEntry("unavailability", 1 / 32.0);
    }
}
