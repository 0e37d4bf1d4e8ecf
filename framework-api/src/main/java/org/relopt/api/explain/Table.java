package org.relopt.api.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A finding, as rows under named columns.
 *
 * <pre>{@code
 * Table gaps = new Table("gaps", "Gap probability at each node", "node", "probability").chart(Table.Chart.BARS);
 * gaps.add(1, 0.02);
 * }</pre>
 */
public final class Table {
    /** How a report draws a table: the first column across, and each other column of numbers as a series. */
    public enum Chart {
        /** Not drawn. */
        NONE,
        /** A bar for each row; the first column holds names. */
        BARS,
        /** A line through the rows; the first column holds rising numbers. */
        LINE,
        /** Like a line, but level until the next row. */
        STEPS,
        /** For a discrete distribution over rising numbers: the first series as stems, and any others as dots. */
        STEMS
    }

    private final String id;
    private final String title;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();
    private final Map<String, String> unitFields = new HashMap<>();
    private List<String> series;
    private Chart chart = Chart.NONE;
    private String note = "";

    /**
     * An empty table.
     *
     * @param id its key in JSON, in camel case like the columns
     */
    public Table(String id, String title, String... columns) {
        this.id = id;
        this.title = title;
        this.columns = List.of(columns);
        this.series = this.columns.stream().skip(1).toList();
    }

    /** Appends a row with a {@code String}, {@code Number} or {@code Boolean} for each column. */
    public void add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells do not fit the columns " + columns + " of " + id);
        }
        rows.add(List.of(cells));
    }

    /** Sets how it is drawn, and returns this table. */
    public Table chart(Chart kind) {
        this.chart = kind;
        return this;
    }

    /** How it is drawn. */
    public Chart chart() {
        return chart;
    }

    /**
     * Has its chart draw these columns alone, and returns this table.
     *
     * @since 1.1
     */
    public Table series(List<String> drawn) {
        drawn.forEach(this::requireColumn);
        series = List.copyOf(drawn);
        return this;
    }

    /**
     * The columns that its chart may draw: all but the first, unless some were chosen.
     *
     * @since 1.1
     */
    public List<String> series() {
        return series;
    }

    /**
     * Has a column shown in the unit of one of the instance's fields, such as {@code "demand.level"}, and returns this table. A column that has the name of a metric needs no such call.
     *
     * @since 1.1
     */
    public Table inUnitOf(String column, String field) {
        requireColumn(column);
        unitFields.put(column, field);
        return this;
    }

    /**
     * The field that {@link #inUnitOf} was given for a column.
     *
     * @since 1.1
     */
    public Optional<String> unitField(String column) {
        return Optional.ofNullable(unitFields.get(column));
    }

    private void requireColumn(String name) {
        if (!columns.contains(name)) {
            throw new IllegalArgumentException(name + " is none of the columns " + columns + " of " + id);
        }
    }

    /** Sets a sentence on what it shows, and returns this table. */
    public Table note(String sentence) {
        this.note = sentence;
        return this;
    }

    /** A sentence on what it shows, or nothing. */
    public String note() {
        return note;
    }

    /** Its key in JSON. */
    public String id() {
        return id;
    }

    /** Its heading. */
    public String title() {
        return title;
    }

    /** The names of its columns. */
    public List<String> columns() {
        return columns;
    }

    /** Its rows. */
    public List<List<Object>> rows() {
        return Collections.unmodifiableList(rows);
    }
}
