package org.relopt.internal.describe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relopt.api.Default;
import org.relopt.api.Measures;
import org.relopt.api.Quantity;
import org.relopt.api.Tunable;
import org.relopt.api.Words;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.Depot;
import org.relopt.internal.input.LoadedInstance;
import org.relopt.internal.input.Overrides;
import org.relopt.internal.output.Json;
import org.relopt.internal.output.Yaml;
import org.relopt.internal.plugins.InstalledPlugin;
import org.relopt.internal.plugins.PluginKind;

class DescribeTest {
    record Branch(
            @Default("4") @Tunable(low = 2, high = 8) int width,
            @Default List<Branch> branches) {}

    @Test
    void describesFieldsRowsAndMetrics() {
        Description description =
                Description.of(new InstalledPlugin(PluginKind.MODEL, "depot", new Depot(), Optional.empty()));
        assertThat(description.text())
                .contains(
                        "  pumps: list of rows; required; not empty\n    What can be bought\n",
                        "availability: number, at least 0 and at most 1; required; or give mtbf and mttr",
                        "maxUnits: whole number, at least 0; default 10",
                        "duty: base-load | standby; optional",
                        "activities: list of names; optional",
                        "Total weight of the design");
        assertThat(Json.compact(description.tree())).contains("\"required\":false,\"default\":10,\"minimum\":0.0");
    }

    @Test
    void describesARecordThatHoldsItself() {
        assertThat(new FieldList(Branch.class).text())
                .isEqualTo("  width: whole number; default 4; tuned from 2 to 8\n  branches: list of rows; optional\n");
    }

    @Test
    void aGeneratedFileReadsBackAsItsInstance() {
        LoadedInstance made = InstanceFile.generate(new Depot(), 3, 7);
        Map<String, Object> tree = InstanceFile.tree(made, "random");
        assertThat(tree).doesNotContainKeys("mixing", "demand");
        for (String text : List.of(Yaml.text(tree), Json.pretty(tree))) {
            LoadedInstance read = Depot.reader(new ArrayList<>()).read("file", text, Overrides.NONE);
            assertThat(read.fields()).isEqualTo(made.fields());
            assertThat(read.goal()).isEqualTo(made.goal());
        }
    }

    @Test
    void theSeedDecidesTheInstance() {
        assertThat(InstanceFile.generate(new Depot(), 3, 7).fields())
                .isEqualTo(InstanceFile.generate(new Depot(), 3, 7).fields())
                .isNotEqualTo(InstanceFile.generate(new Depot(), 3, 8).fields());
        assertThatThrownBy(() -> InstanceFile.generate(new Depot(), 0, 1)).isInstanceOf(BadInputException.class);
    }

    enum Vote {
        AT_LEAST;

        @Override
        public String toString() {
            return "atLeast";
        }
    }

    record Spare(
            @Measures(value = Quantity.TIME, unit = "h") double life,
            @Words("cold=0") double standby,
            Vote vote) {}

    @Test
    void givesQuantitiesWordsAndAnEnumsOwnSpelling() {
        FieldList fields = new FieldList(Spare.class);
        assertThat(fields.text()).contains("a time, in h unless it names a unit", "cold means 0", "vote: atLeast");
        assertThat(Json.compact(fields.tree()))
                .contains("\"quantity\":\"time\",\"unit\":\"h\"", "\"words\":{\"cold\":0.0}");
    }
}
