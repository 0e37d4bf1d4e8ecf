package org.relopt.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.Page.Tone;

/** A table on a page. */
public record Grid(List<Cell> headings, List<List<Cell>> rows, String note) implements Block {
    /**
     * One cell.
     *
     * @param remark a second line, in small type
     * @param numeric whether it is aligned right
     */
    public record Cell(String text, String remark, boolean numeric, Tone tone) {
        static Cell of(Object value) {
            return value instanceof Cell cell
                    ? cell
                    : new Cell(
                            value instanceof Double number ? Words.number(number) : Cells.show(value),
                            "",
                            value instanceof Number,
                            Tone.PLAIN);
        }

        static Cell verdict(String text, boolean good) {
            return new Cell(text, "", false, good ? Tone.GOOD : Tone.BAD);
        }

        /** Its style classes. */
        public String style() {
            return (numeric ? "number " : "") + (tone == Tone.PLAIN ? "" : tone.name());
        }
    }

    /** Each value is a {@link Cell} or anything that {@link Cells#show} takes. An empty column is left out. */
    static Grid of(List<String> columns, List<? extends List<?>> values, String note) {
        List<Integer> filled = IntStream.range(0, columns.size())
                .filter(column ->
                        values.stream().anyMatch(row -> !row.get(column).equals("")))
                .boxed()
                .toList();
        List<List<Cell>> rows = values.stream()
                .map(row ->
                        filled.stream().map(column -> Cell.of(row.get(column))).toList())
                .toList();
        List<Cell> headings = IntStream.range(0, filled.size())
                .mapToObj(place -> new Cell(
                        columns.get(filled.get(place)),
                        "",
                        rows.stream().anyMatch(row -> row.get(place).numeric),
                        Tone.PLAIN))
                .toList();
        return new Grid(headings, rows, note);
    }
}
