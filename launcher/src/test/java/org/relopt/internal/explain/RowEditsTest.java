package org.relopt.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowEditsTest {
    public record Row(String subsystem, String version, int units) {}

    private static String told(List<Row> before, List<Row> after) {
        return RowEdits.between(before, after).describe();
    }

    @Test
    void pairsTheRowsThatStartMostAlike() {
        assertThat(told(
                        List.of(new Row("pump", "a", 2), new Row("7", "a", 1)),
                        List.of(new Row("pump", "b", 1), new Row("pump", "a", 1), new Row("7", "c", 1))))
                .isEqualTo("pump, version a: units 2 → 1; subsystem 7: version a → c; add pump, version b, units 1");
    }

    @Test
    void orderIsNoChangeButARepeatedRowIs() {
        Row pump = new Row("pump", "a", 1);
        Row valve = new Row("valve", "a", 1);
        assertThat(RowEdits.between(List.of(pump, valve), List.of(valve, pump)).isEmpty())
                .isTrue();
        assertThat(told(List.of(pump, pump), List.of(pump))).isEqualTo("remove pump, version a, units 1");
    }

    @Test
    void aLongListOfEditsIsCounted() {
        List<Row> many = IntStream.range(0, 9)
                .mapToObj(row -> new Row("s" + row, "a", 1))
                .toList();
        assertThat(told(List.of(), many)).endsWith("add subsystem s5, version a, units 1; and 3 more");
    }
}
