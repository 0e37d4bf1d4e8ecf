package org.relopt.internal.input.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relopt.internal.output.Yaml;

class YamlTreeTest {
    private static Object read(String yaml) {
        return Trees.plain(Trees.parse("plant.yaml", yaml));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a:\t[x,\ty]\t# note\n\t\nb: 1",
                "%YAML 1.1\n---\na: [\nx, y\n]\nb: 1\n...\n",
                "%YAML 1.2\n---\n<<: [{a: [x, y]}, {a: 2, b: 2}]\nb: 1",
                "# note\u0085a: [x, y]\u0085b: 1",
                "# note\u2028a: [x, y]\u2029b: 1",
                "<<: {a: &k b}\na: [x, y]\n*k: 1"
            })
    void readsBothVersionsOfYaml(String yaml) {
        assertThat(read(yaml)).isEqualTo(Map.of("a", List.of("x", "y"), "b", 1L));
    }

    @Test
    void namesStayAsWritten() {
        assertThat(read("[which?, no, 1_000, 1:30, -, '[-]', \"a\\Lb\\\\L\", 'C:\\Lib', -]"))
                .isEqualTo(List.of("which?", "no", "1_000", "1:30", "-", "[-]", "a\u2028b\\L", "C:\\Lib", "-"));
    }

    @Test
    void anErrorAfterAnOlderSpellingIsReportedWhereItIs() {
        assertThatThrownBy(() -> read("a: [-]\nb: c: d")).hasMessageContaining("line 2, column 5: not valid YAML");
    }

    @Test
    void lettersOutsideTheBasicPlaneSurviveTheEndOfABuffer() {
        String name = "x😀".repeat(2000);
        assertThat(read("a: " + name)).isEqualTo(Map.of("a", name));
    }

    @Test
    void whatIsWrittenReadsBack() {
        Map<String, Object> tree = Map.of(
                "names",
                List.of("no", "007", "1e3", "null", "", "-", "a?", "a: b", "#x", "é", "a\nb", "a\u0085b", "a\u2028b"));
        assertThat(Yaml.text(tree)).contains("['no', '007', '1e3', 'null'");
        assertThat(read(Yaml.text(tree))).isEqualTo(tree);
    }
}
