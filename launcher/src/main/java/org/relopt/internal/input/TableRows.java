package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.internal.input.ValueType.Kind;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.tree.Node;

/** Turns each row of a table into the tree that the same row would be in a YAML file. */
final class TableRows {
    private static final int MOST_SHARED_TEXTS = 10_000;
    private static final Comparator<String> KEY_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final TableSource source;
    private final RecordShape shape;
    private final Map<String, List<Column>> columnsByField = new LinkedHashMap<>();
    private final List<String> keys;
    // Names repeat from row to row, and the records keep them.
    private final Map<String, String> sharedTexts = new HashMap<>();

    TableRows(TableSource source, RecordShape shape) {
        this.source = source;
        this.shape = shape;
        for (Column column : source.columns()) {
            if (column.field != null) {
                columnsByField
                        .computeIfAbsent(column.field, key -> new ArrayList<>())
                        .add(column);
                if (holdsNumbers(column)) {
                    source.learnFrom(column);
                }
            }
        }
        keys = List.copyOf(columnsByField.keySet());
        // The order of a map's columns must not decide the order of metrics, or of a sum.
        for (List<Column> columns : columnsByField.values()) {
            columns.sort(Comparator.comparing(column -> String.valueOf(column.mapKey), KEY_ORDER));
        }
    }

    private boolean holdsNumbers(Column column) {
        Field field = column.field == null ? null : shape.field(column.field);
        return field == null || column.holdsNumbersOf(field);
    }

    Node.Mapping row(int number, List<Cell> cells) {
        Node.Mapping row = new Node.Mapping(source, number, TableSource.NO_COLUMN, List.of(), List.of());
        List<Node> values = new ArrayList<>(keys.size());
        for (Map.Entry<String, List<Column>> entry : columnsByField.entrySet()) {
            Column first = entry.getValue().get(0);
            Field field = shape.field(entry.getKey());
            Node value = first.mapKey == null ? value(number, first, cells) : map(row, number, entry.getValue(), cells);
            values.add(value != null ? value : blank(new Node.Scalar(source, number, first.index, "", true), field));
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
        Cell cell = column.index < cells.size() ? cells.get(column.index) : Cell.EMPTY;
        if (cell.isEmpty()) {
            return null;
        }
        String text = cell.text();
        if (column.texts > 0 && sharedTexts.size() < MOST_SHARED_TEXTS) {
            sharedTexts.putIfAbsent(text, text);
        }
        boolean written = cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.UNCALCULATED;
        Node.Scalar node = new Node.Scalar(
                source, number, column.index, column.texts > 0 ? sharedTexts.getOrDefault(text, text) : text, written);
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            throw node.refusal(
                    "",
                    "the formula " + node.shown()
                            + " has no stored value; open the workbook in a spreadsheet program and save it");
        }
        if (cell.isError()) {
            throw node.refusal("", "holds the error " + text + "; correct its formula");
        }
        if (column.mapKey != null && column.texts > 0 && holdsNumbers(column) && !Notation.looksNumeric(cell)) {
            throw node.refusal(
                    "",
                    node.shown()
                            + " is not a number; correct it, or start the column's name with # to skip the column");
        }
        return column.isPercent() && cell.kind() != Cell.Kind.PERCENTAGE && holdsNumbers(column) ? percent(node) : node;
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
