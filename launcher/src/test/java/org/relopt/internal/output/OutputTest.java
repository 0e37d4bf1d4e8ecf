package org.relopt.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "15.870000000000001, 15.87",
        "0.9999999987654, 0.99999999877",
        "1234567.8, 1234568",
        "2e-26, 2e-26",
        "0, 0"
    })
    void numbersKeepTheDigitsThatMatter(double value, String shown) {
        assertThat(Cells.number(value)).isEqualTo(shown);
    }

    @Test
    void namesStayTextInCsv() {
        assertThat(Csv.text(
                        List.of("name", "n"), List.of(List.of("=1+1", -2.5), List.of("a,\"b\"", 1), List.of("@x", 0))))
                .isEqualTo("name,n\n'=1+1,-2.5\n\"a,\"\"b\"\"\",1\n'@x,0\n");
    }

    @Test
    void namesCannotSteerTheTerminal() {
        TextTable table = new TextTable("name", "units");
        table.add("a\u001b[2J\nb", 12);
        assertThat(table).hasToString("  name     units\n  a [2J b     12\n");
    }

    @Test
    void infinityIsTextInJson() {
        assertThat(Json.compact(Map.of("worth", Double.POSITIVE_INFINITY))).isEqualTo("{\"worth\":\"Infinity\"}");
    }

    @Test
    void aFileIsReplacedThroughItsLinkAndNothingIsLeftBeside() throws IOException {
        Path file = Files.writeString(folder.resolve("result.json"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        OutputFile output = OutputFile.checked(link, List.of());
        assertThat(file).hasContent("old");
        output.write("new");
        assertThat(file).hasContent("new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void badPathsAndInputsAreRefused() throws IOException {
        Path input = Files.writeString(folder.resolve("plant.yaml"), "");
        assertThatThrownBy(() -> OutputFile.checked(input, List.of(input))).hasMessageContaining("is an input");
        assertThatThrownBy(() -> OutputFile.checked(folder, List.of())).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> OutputFile.checked(folder.resolve("no/such.json"), List.of()))
                .hasMessageContaining("does not exist");
    }

    @Test
    void timesHaveUnits() {
        assertThat(List.of("1.5", "1500ms", "1.5 s", "0.025m"))
                .map(Durations::parse)
                .containsOnly(Duration.ofMillis(1500));
        assertThatThrownBy(() -> Durations.parse("-1s")).hasMessageContaining("10s");
    }
}
