package org.relopt.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relopt.api.explain.Table;

/** The ways to write a heading and some tables. In each, a user's text stays text. */
public enum TableFormat {
    TEXT,
    /** The tables one after the other, with an empty line between them. */
    CSV,
    MARKDOWN,
    /** A fragment that needs no package. */
    LATEX;

    private static final int NOTE_WIDTH = 110;

    /** A cell that is empty where there is no value. */
    public static Object cell(Optional<Double> value) {
        return value.isPresent() ? value.get() : "";
    }

    /** A cell that people see to three digits. */
    public static Object rough(double value) {
        return Worded.rough(value);
    }

    public static Object rough(Optional<Double> value) {
        return value.map(TableFormat::rough).orElse("");
    }

    /** The first line of the heading is its title. */
    public String write(List<String> heading, List<Table> tables) {
        String body = tables.stream().map(this::write).collect(Collectors.joining("\n"));
        return switch (this) {
            case TEXT -> lines(heading, Cells::printable) + "\n" + body;
            case CSV -> body;
            case MARKDOWN -> "# " + lines(heading, line -> markdown(line) + "\n") + body;
            case LATEX -> lines(heading, line -> "% " + Cells.printable(line)) + "\n" + body;
        };
    }

    public String write(Table table) {
        return switch (this) {
            case TEXT -> text(table);
            case CSV -> Csv.text(table.columns(), table.rows());
            case MARKDOWN -> markdown(table);
            case LATEX -> LatexTable.of(table);
        };
    }

    /** Sentences to follow the tables. CSV has no place for them. */
    public String paragraphs(List<String> sentences) {
        return switch (this) {
            case TEXT -> "\n" + lines(sentences, Cells::printable);
            case CSV -> "";
            case MARKDOWN -> lines(sentences, line -> "\n" + markdown(line));
            case LATEX -> LatexText.defined(lines(sentences, line -> "\n" + LatexText.of(line)));
        };
    }

    private static String lines(List<String> lines, UnaryOperator<String> form) {
        return lines.stream().map(line -> form.apply(line) + "\n").collect(Collectors.joining());
    }

    private static String text(Table table) {
        TextTable text = new TextTable(table.columns());
        table.rows().forEach(text::addRow);
        String note = Cells.printable(table.note()).replaceAll("(.{1," + NOTE_WIDTH + "})(?: |$)", "  $1\n");
        return Cells.printable(table.title()) + "\n" + text + note;
    }

    private static String markdown(Table table) {
        StringBuilder text = new StringBuilder("## " + markdown(table.title()) + "\n\n");
        text.append(row(table.columns(), TableFormat::markdown, "| ", " | ", " |\n"));
        text.append('|').append(alignment(table, " --- |", " ---: |")).append('\n');
        table.rows().forEach(cells -> text.append(row(cells, TableFormat::markdown, "| ", " | ", " |\n")));
        return text + (table.note().isEmpty() ? "" : "\n" + markdown(table.note()) + "\n");
    }

    private static String markdown(String text) {
        return Cells.printable(text).replaceAll("[\\\\`*_\\[\\]<|&~$#]", "\\\\$0");
    }

    private static String row(List<?> cells, UnaryOperator<String> escape, String start, String between, String end) {
        return cells.stream().map(Cells::show).map(escape).collect(Collectors.joining(between, start, end));
    }

    private static String alignment(Table table, String left, String right) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(column ->
                        table.rows().stream().anyMatch(row -> row.get(column) instanceof Number) ? right : left)
                .collect(Collectors.joining());
    }
}
