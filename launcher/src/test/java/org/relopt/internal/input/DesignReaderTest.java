package org.relopt.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.Csv;

class DesignReaderTest {
    private final DesignReader reader = new DesignReader(warning -> {});

    @TempDir
    Path folder;

    private List<Depot.Row> read(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace('/', '\n'));
        return reader.read(file, new Depot(), new Depot.RowsAsGenome());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d.csv  | pump,units,activities/'=a,2,"oil, paint"/7,0,
            d.tsv  | Pump\tUnits\tActivities/=a\t2\toil; paint/7\t0
            d.csv  | Pump,Qty,Activities/'=a,2,"oil, paint"/7,0,
            d.yaml | - {pump: =a, units: 2, activities: [oil, paint]}/- {pump: 7, units: 0}
            d.json | {"format": 1, "model": "depot", "status": "optimal", "design": [{"pump": "=a", "units": 2, "activities": ["oil", "paint"]}, {"pump": 7, "units": 0}]}
            """)
    void readsRowsTablesAndResults(String name, String text) throws IOException {
        assertThat(read(name, text))
                .containsExactly(new Depot.Row("=a", 2, List.of("oil", "paint")), new Depot.Row("7", 0, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d.csv  | pump,units/a,1/b,11                   | d.csv, row 3, column B (units): design[1].units: too many
            d.yaml | - pump: a/  units: 11                 | d.yaml, line 2, column 10: design[0].units: too many
            d.json | {"model": "other", "design": []}      | a design for 'other'
            d.json | {"format": 2, "design": []}           | install a newer relopt
            d.json | {"status": "infeasible"}              | design: is missing
            d.json | [{"pump": "a", "units": 1},]          | not valid JSON
            d.json | [] []                                 | a second document
            d.yaml | # nothing                             | is empty
            """)
    void refusalsNameThePlace(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anExportedDesignReadsBack() throws IOException {
        List<Depot.Row> rows = List.of(
                new Depot.Row("-1; \"a\", b", 1, List.of("@oil", "paint")),
                new Depot.Row("1,200", 2, List.of("inspect, monthly", "[a]")),
                new Depot.Row("007", 3, List.of("oil; grease")),
                new Depot.Row("#4", 0, List.of()));
        String csv = Csv.text(
                List.of("pump", "units", "activities"),
                rows.stream()
                        .map(row -> List.of(row.pump(), row.units(), row.activities()))
                        .toList());
        assertThat(read("d.csv", csv)).isEqualTo(rows);
    }

    @Test
    void checksRowsBuiltInCode() {
        assertThatThrownBy(() -> reader.genome(
                        List.of(new Depot.Row("a", -1, List.of())), new Depot(), new Depot.RowsAsGenome()))
                .hasMessageContaining("design[0].units: -1 is out of range");
        assertThatThrownBy(() -> reader.genome(List.of(new Depot.Level(1, 1)), new Depot(), new Depot.RowsAsGenome()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Depot$Row");
    }
}
