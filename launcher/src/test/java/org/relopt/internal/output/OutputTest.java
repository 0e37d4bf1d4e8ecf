package org.relopt.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.TextGrid;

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
    void aDanglingLinkStaysALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("run.json"));
        OutputFile.checked(link, List.of()).write("new");
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("run.json")).hasContent("new");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> OutputFile.checked(loop, List.of())).hasMessageContaining("form a loop");
    }

    @Test
    void aReplacedFileKeepsItsOwner() throws IOException {
        assumeTrue(System.getProperty("user.name").equals("root"));
        Path file = Files.writeString(folder.resolve("result.json"), "old");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 2345);
        Files.setAttribute(file, "unix:mode", 0640);
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        OutputFile.checked(file, List.of()).write("new");
        assertThat(file).hasContent("new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    }

    @Test
    void everyNameReadsBackFromCsv() throws IOException {
        List<String> names = List.of(
                "-x", "'-x", "''=x", "'x", "'", "#N/A", "'#REF!", "##", "#1", "a;b", "a\tb", "a\nb", "\"", "é\u00a0x");
        String table = Csv.text(List.of("name"), names.stream().map(List::of).toList());
        assertThat(table).contains("\"a;b\"");
        List<Cell> cells = new ArrayList<>();
        TextGrid.readings(Files.writeString(folder.resolve("design.csv"), Csv.forExcel(table)), warning -> {})
                .get(0)
                .scan((number, row) -> cells.addAll(row));
        assertThat(cells).noneMatch(Cell::isError).map(Cell::text).startsWith("name");
        assertThat(cells.subList(1, cells.size())).map(Cell::text).isEqualTo(names);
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
