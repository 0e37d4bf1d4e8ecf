package org.relopt.complexnet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relopt.complexnet.Instances.MOST_RELIABLE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.api.Warning;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;

class WarningsTest {
    private static final Goal CHEAPEST = Goal.minimize("cost").atLeast("reliability", 0.8);

    /** A triangle of links 1 to 3 between a and b, and link 4 from b on to the other terminal. Each costs 1. */
    private static Problem<int[], Allocation> triangle(Optional<Integer> cap, List<SubsystemRule> rules, Goal goal) {
        List<Component> components = Instances.priced(0.9, 1, 0.9, 1, 0.9, 1, 0.9, 1).stream()
                .map(row -> new Component(
                        row.subsystem(), row.version(), row.reliability(), row.uses(), row.usesByUnits(), cap))
                .toList();
        var links = List.of(
                Instances.link("a", "b", 1),
                Instances.link("a", "c", 2),
                Instances.link("c", "b", 3),
                Instances.link("b", "d", 4));
        return new ComplexNetModel()
                .open(new ComplexNetInstance(components, rules, List.of(), links, List.of(), List.of("a", "d")), goal);
    }

    private static List<SubsystemRule> fewest(int units) {
        return Stream.of("1", "2", "3")
                .map(name -> new SubsystemRule(name, 1, Optional.of(units), Optional.empty()))
                .toList();
    }

    @Test
    void aSubsystemOnNoPathIsNamed() {
        List<Warning> warnings = new ComplexNetModel()
                .open(Instances.ofPaths(Instances.equal(3, 0.9), "1 3"), MOST_RELIABLE)
                .warnings();
        assertThat(warnings).extracting(Warning::path).containsExactly("components[1].subsystem");
        assertThat(warnings.get(0).message()).contains("'2' is on no path");
    }

    @Test
    void linksThatLeaveNoChoiceAreNamedUnlessTheyAreNeeded() {
        assertThat(triangle(Optional.of(1), List.of(), CHEAPEST).warnings())
                .extracting(Warning::message)
                .singleElement()
                .asString()
                .contains("the links '1', '2', '3' to be built", "{name: '1', minUnits: 0}");
    }

    @Test
    void eitherRemedyEndsTheWarning() {
        for (int units = 0; units < 2; units++) {
            Problem<int[], Allocation> problem = triangle(Optional.of(1), fewest(units), CHEAPEST);
            assertThat(problem.warnings()).isEmpty();
            assertThat(problem.warnings(new int[] {1, 1, 1, 1})).isEmpty();
        }
    }

    @Test
    void linksThatTogetherPassTheBudgetAreNamed() {
        assertThat(triangle(Optional.empty(), List.of(), MOST_RELIABLE.atMost("cost", 3))
                        .warnings())
                .hasSize(1);
        assertThat(triangle(Optional.empty(), List.of(), MOST_RELIABLE.atMost("cost", 8))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aLeastCostDesignIsToldOfTheLinksThatItDoesNotNeed() {
        Problem<int[], Allocation> problem = triangle(Optional.empty(), List.of(), CHEAPEST);
        assertThat(problem.warnings()).isEmpty();
        // Without link 2 or 3 the reliability is 0.81, and without link 1 it is 0.729.
        assertThat(problem.warnings(new int[] {1, 1, 1, 1}))
                .extracting(Warning::message)
                .singleElement()
                .asString()
                .contains("the links '2', '3' to be built");
    }
}
