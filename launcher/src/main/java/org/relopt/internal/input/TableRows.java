package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Quantity;
import org.relopt.internal.input.ValueType.Kind;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.unit.Amount;
import org.relopt.internal.input.unit.Unit;

/** Turns each row of a table into the tree that the same row would be in a YAML file. */
final class TableRows {
    private static final int MOST_SHARED_TEXTS = 10_000;
    private static final Comparator<String> KEY_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final TableSource source;
    private final RecordShape shape;
    private final Headings headings;
    private final Map<String, List<Column>> columnsByField = new LinkedHashMap<>();
    private final BitSet numberColumns = new BitSet();

    /** By column, for the cells that have no unit of their own. */
    private final List<ColumnSource> plainSources = new ArrayList<>();

    private List<String> keys;
    private @Nullable IntFunction<String> implied;
    // Names repeat from row to row, and the records keep them.
    private final Map<String, String> sharedTexts = new HashMap<>();

    TableRows(TableSource source, RecordShape shape, Headings headings) {
        this.source = source;
        this.shape = shape;
        this.headings = headings;
        for (Column column : source.columns()) {
            plainSources.add(new ColumnSource(source, column, null));
            if (column.field != null) {
                columnsByField
                        .computeIfAbsent(column.field, key -> new ArrayList<>())
                        .add(column);
                if (column.holdsNumbers(shape)) {
                    source.learnFrom(column);
                    numberColumns.set(column.index);
                }
            }
        }
        keys = List.copyOf(columnsByField.keySet());
        // The order of a map's columns must not decide the order of metrics, or of a sum.
        for (List<Column> columns : columnsByField.values()) {
            columns.sort(Comparator.comparing(column -> String.valueOf(column.mapKey), KEY_ORDER));
        }
    }

    /** Gives the rows a field that has no column, from a row's index. */
    void imply(String field, IntFunction<String> text) {
        List<String> more = new ArrayList<>(keys);
        more.add(field);
        keys = List.copyOf(more);
        implied = text;
    }

    Node.Mapping row(int index, int number, List<Cell> cells) {
        Node.Mapping row = new Node.Mapping(source, number, TableSource.NO_COLUMN, List.of(), List.of());
        List<Node> values = new ArrayList<>(keys.size());
        for (Map.Entry<String, List<Column>> entry : columnsByField.entrySet()) {
            Column first = entry.getValue().get(0);

            Node value = first.mapKey == null ? value(number, first, cells) : map(row, number, entry.getValue(), cells);
            values.add(
                    value != null
                            ? value
                            : blank(
                                    new Node.Scalar(source, number, first.index, "", true),
                                    shape.field(entry.getKey())));
        }
        if (implied != null) {
            values.add(new Node.Scalar(source, number, TableSource.NO_COLUMN, implied.apply(index), false));
        }
        return new Node.Mapping(row, keys, values);
    }

    /** An empty cell leaves its field out, but is the only way to write a required list or map that is empty. */
    private static Node blank(Node at, @Nullable Field field) {
        Kind kind = field != null && field.required() ? field.type().kind() : Kind.TEXT;
        return switch (kind) {
            case LIST -> new Node.Sequence(at, List.of());
            case MAP -> new Node.Mapping(at, List.of(), List.of());
            default -> new Node.Null(at);
        };
    }

    private @Nullable Node map(Node row, int number, List<Column> columns, List<Cell> cells) {
        List<String> names = new ArrayList<>();
        List<Node> values = new ArrayList<>();
        for (Column column : columns) {
            Node value = value(number, column, cells);
            if (value != null && column.mapKey != null) {
                names.add(column.mapKey);
                values.add(value);
            }
        }
        return names.isEmpty() ? null : new Node.Mapping(row, names, values);
    }

    private @Nullable Node value(int number, Column column, List<Cell> cells) {
        Cell cell = column.cell(cells);
        if (cell.isEmpty()) {
            return null;
        }
        String text = cell.text();
        if (column.texts > 0 && sharedTexts.size() < MOST_SHARED_TEXTS) {
            sharedTexts.putIfAbsent(text, text);
        }
        boolean numeric = numberColumns.get(column.index);
        Unit shown = numeric ? shownUnit(column, cell, cells) : null;
        Node.Scalar node = new Node.Scalar(
                shown == null ? plainSources.get(column.index) : new ColumnSource(source, column, shown),
                number,
                column.index,
                column.texts > 0 ? sharedTexts.getOrDefault(text, text) : text,
                cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.UNCALCULATED);
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            throw node.refusal(
                    "",
                    "the formula " + node.shown() + " has no stored value; recalculate the workbook in a spreadsheet"
                            + " program (Ctrl+Shift+F9 in LibreOffice) and save it");
        }
        if (cell.isError()) {
            throw node.refusal("", "holds the error " + text + "; correct its formula");
        }
        if (numeric) {
            checkNumber(node, column, cell);
        }
        return column.isPercent()
                        && cell.kind() != Cell.Kind.PERCENTAGE
                        && numeric
                        && !Character.isLetter(text.charAt(0))
                ? percent(node)
                : node;
    }

    private void checkNumber(Node.Scalar node, Column column, Cell cell) {
        Cell.Kind kind = cell.kind();
        if (kind == Cell.Kind.DATE || kind == Cell.Kind.TIME || kind == Cell.Kind.ELAPSED) {
            boolean time = column.field != null && shape.quantity(column.field) == Quantity.TIME;
            if (kind == Cell.Kind.DATE || !time) {
                throw node.refusal(
                        "",
                        "holds " + node.shown() + " as a date or a time, where a number is needed; format the cell as"
                                + (time ? " a number or as [h]:mm" : " a number") + ", and check its value");
            }
        }
        if (column.mapKey != null
                && column.texts > 0
                && !Notation.looksNumeric(cell)
                && Amount.of(cell.text()) == null) {
            throw node.refusal(
                    "",
                    node.shown() + " is not a number; "
                            + (headings.metric(column.mapKey) != null
                                    ? "give the figure, or delete the row"
                                    : "correct it, or start the column's name with # to skip the column"));
        }
    }

    /** The unit in a column beside the cell, or else in its number format, whose text is often no unit at all. */
    private @Nullable Unit shownUnit(Column column, Cell cell, List<Cell> cells) {
        String beside =
                column.unitColumn == null ? "" : column.unitColumn.cell(cells).text();
        if (cell.kind() == Cell.Kind.ELAPSED) {
            return Unit.HOUR;
        }
        if (beside.isEmpty() && cell.unit().isEmpty()) {
            return null;
        }
        Unit shown = Unit.of(beside.isEmpty() ? cell.unit() : beside);
        Unit heading = column.headingUnit();
        if (!shown.known() || (heading != null && heading.isMoney() && !shown.isMoney())) {
            return null;
        }
        if (heading == null || !(heading.known() || heading.isMoney()) || heading.isSame(shown)) {
            return shown;
        }
        if (shown.isMoney() && heading.isLike(shown)) {
            return null;
        }
        // A spreadsheet's currency button shows the sign of the computer's own country, whatever the figures are.
        boolean format = beside.isEmpty();
        if (format) {
            source.warn(
                    0,
                    column.index,
                    "its heading says " + heading + " but its number format " + shown + "; the cells are read in "
                            + (shown.isMoney() ? heading : shown) + ", so make the two agree");
        }
        return format && shown.isMoney() ? null : shown;
    }

    /** A bare figure under a heading such as "Availability (%)". */
    private static Node percent(Node.Scalar node) {
        try {
            String plain = node.plainNumber();
            return plain.endsWith("%") ? node : node.withText(plain + "%");
        } catch (InputException e) {
            throw node.refusal("", Places.message(e));
        }
    }
}
