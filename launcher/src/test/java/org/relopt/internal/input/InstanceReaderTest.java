package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.api.Goal;
import org.relopt.error.BadInputException;

class InstanceReaderTest {
    private static final String EXAMPLE = new Depot().example();

    private static LoadedInstance read(String text, Overrides overrides) {
        return Depot.reader(new ArrayList<>()).read("site/depot.yaml", text, overrides);
    }

    @Test
    void bindsEveryKindOfField() {
        LoadedInstance loaded = read(EXAMPLE, Overrides.NONE);
        Depot.Instance fields = (Depot.Instance) loaded.fields();
        assertThat(loaded.name()).isEqualTo("depot");
        assertThat(loaded.goal()).isEqualTo(Goal.minimize("cost").atLeast("availability", 0.99));
        assertThat(fields.pumps())
                .containsExactly(
                        new Depot.Pump("no", 0.98, 10, Map.of("cost", 1.5), List.of(), Optional.empty()),
                        new Depot.Pump(
                                "1.10", 0.98, 3, Map.of("cost", 1.5), List.of(), Optional.of(Depot.Duty.BASE_LOAD)));
        assertThat(fields.valves().get(0).reliability()).isCloseTo(0.904837418035960, within(1e-15));
        assertThat(fields.valves().get(0).reach()).isEqualTo(Map.of(0, 0.25, 2, 0.75));
        assertThat(fields.paths()).containsExactly(List.of("a", "b"), List.of("c"));
        assertThat(fields.mixing()).isTrue();
    }

    @Test
    void readsJson() {
        String json = """
                {"$schema": "depot.schema.json", "model": "depot", "name": 7, "goal": {"maximize": "cost"},
                 "hours": null, "pumps": [{"name": 1.10, "mtbf": 990, "mttr": 10, "maxUnits": 2.0}]}""";
        LoadedInstance loaded = Depot.reader(new ArrayList<>()).read("a.json", json, Overrides.NONE);
        assertThat(loaded.name()).isEqualTo("7");
        assertThat(((Depot.Instance) loaded.fields()).pumps())
                .containsExactly(new Depot.Pump("1.10", 0.99, 2, Map.of(), List.of(), Optional.empty()));
    }

    @Test
    void appliesTheCommandLine() {
        LoadedInstance loaded = read(
                EXAMPLE,
                new Overrides(
                        Optional.empty(),
                        Optional.of("weight"),
                        List.of("cost <= 15", "availability>=95%"),
                        Map.of("mixing", "false", "demand", "", "paths", "[[x]]", "missionTime", "0")));
        Depot.Instance fields = (Depot.Instance) loaded.fields();
        assertThat(loaded.goal())
                .isEqualTo(Goal.maximize("weight").atLeast("availability", 0.95).atMost("cost", 15));
        assertThat(fields.mixing()).isFalse();
        assertThat(fields.demand()).isEmpty();
        assertThat(fields.paths()).containsExactly(List.of("x"));
        assertThat(fields.valves().get(0).reliability()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            maxUnits: 3      | maxUnit: 3          | line 5, column 39: pumps[1]: unknown field 'maxUnit'; did you mean maxUnits?
            maxUnits: 3      | maxUnits: 2.5       | pumps[1].maxUnits: '2.5' is not a whole number
            maxUnits: 3      | maxUnits: 3e10      | is too large; the limit is 2147483647
            maxUnits: 3      | name: again         | duplicate key 'name', first given on line 5
            98%              | 98                  | line 4, column 37: pumps[0].availability: 98 is out of range
            98%              | .nan                | NaN and infinity are refused
            98%              | 1e999               | give a finite number
            98%              | 0x1p-1              | is not a number
            98%              | 0,98                | a comma ends a value here
            98%              | 1, mtbf: 1, mttr: 1 | not both
            availability: 98% | mtbf: 5            | pumps[0].mttr: is missing
            availability: 98% | duty: standby      | or mtbf and mttr
            missionTime: 100 | hours: 1            | valves[0].missionTime: is missing
            missionTime: 100 | missionTime: -1     | line 8, column 14: missionTime: -1 is out of range
            missionTime: 100 | format: 99          | reads format 1, not 99
            model: depot     | model: depo         | line 1, column 8: model: unknown model 'depo'
            minimize: cost   | minimize: cots      | line 2, column 18: goal.minimize: unknown metric 'cots'; did you mean cost?
            {min: 0.99}      | 0.99                | expected a set of fields (min, max)
            {min: 0.99}      | {}                  | sets no limit
            goal:            | gaol:               | did you mean goal?
            maxUnits: 3      | unavailability: 0.1 | give availability instead, which is 1 minus this
            pumps:           | pump:               | line 3, column 1: unknown field 'pump'; did you mean pumps?
            cost: 1.5        | cost: 13            | line 4, column 55: pumps[0].uses.cost: 13 is unlucky
            name: 1.10       | name: broken        | line 5, column 24: pumps[1].name: this pump is broken
            base-load        | baseloda            | did you mean base-load?
            2: 0.75          | 00: 0.75            | duplicate key '00'
            *small           | *large              | the alias *large has no finished anchor
            [c]]             | [c]                 | not valid YAML
            """)
    void refusalsNameThePlaceAndTheRemedy(String from, String to, String message) {
        assertThatThrownBy(() -> read(EXAMPLE.replace(from, to), Overrides.NONE).open())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("site/depot.yaml, line ")
                .hasMessageContaining(message);
    }

    @Test
    void checksRecordsBuiltInCode() {
        Depot.Pump pump = new Depot.Pump("a", 0.5, 1, Map.of("cost", -1.0), List.of(), Optional.empty());
        Depot.Instance fields =
                new Depot.Instance(List.of(pump), List.of(), List.of(), List.of(), true, Optional.empty());
        assertThatThrownBy(() -> LoadedInstance.of(new Depot(), fields, Goal.minimize("cost")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("pumps[0].uses.cost: -1 is out of range");
    }
}
