package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.ValueType.Kind;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.tree.Node;

/** Carries the name of a group, such as a subsystem, down from its first row or from a row of its own above it. */
final class RowGroups {
    private static final Set<String> DITTO = Set.of("\"", "''", "\u2033", "\u201d", "\u3003", "ditto", "dito", "同上");

    private final TableBody body;
    private final RecordShape shape;
    /** The columns of the names that every row needs, in the record's order, which starts with the widest group. */
    private final List<Column> names = new ArrayList<>();
    /** The columns that tell apart the rows that share all of those names. */
    private final List<Column> details = new ArrayList<>();

    private final Map<Integer, Cell> titles = new HashMap<>();
    private final List<Cell> above = new ArrayList<>();
    /** The ends of a link, where a row need not be one. */
    private final @Nullable Column from;

    private final @Nullable Column to;
    private Cell fromAbove = Cell.EMPTY;
    private boolean warnedOfFrom;
    private boolean listsDetails;
    private boolean repeated;
    private String firstName = "";
    private int firstFilled;

    RowGroups(TableBody body, RecordShape shape) {
        this.body = body;
        this.shape = shape;
        Map<String, Column> byField = new HashMap<>();
        body.source.columns().forEach(column -> byField.put(String.valueOf(column.field), column));
        for (Field field : shape.fields()) {
            Column column = byField.get(field.name());
            if (column != null && column.holdsNames(shape)) {
                boolean leads = field.equals(shape.fields().get(0)) && byField.containsKey(Conventions.VERSION);
                (field.required() || leads ? names : details).add(column);
            } else if (column != null && field.type().kind() == Kind.LIST) {
                listsDetails |= field.type().element().kind() == Kind.TEXT && names.size() > 1;
            }
        }
        names.forEach(column -> above.add(Cell.EMPTY));
        Column start = byField.get(Conventions.FROM);
        from = start != null && details.contains(start) ? start : null;
        to = byField.get(Conventions.TO);
    }

    /** The columns of the names that every row needs. */
    List<Column> names() {
        return names;
    }

    /** Leaves out the rows that hold only the name of the group below them. */
    void takeTitles() {
        if (names.isEmpty() || names.get(0).filled() >= body.source.rows()) {
            return;
        }
        BitSet rows = new BitSet();
        Cell[] title = {Cell.EMPTY};
        body.scan((index, number, cells) -> {
            if (!title[0].isEmpty() && blanks(cells) > 0) {
                rows.set(index - 1);
                titles.put(number, title[0]);
            }
            boolean alone = cells.stream().filter(cell -> !cell.isEmpty()).count() == 1;
            title[0] = alone ? names.get(0).cell(cells) : Cell.EMPTY;
        });
        body.source.leaveOut(rows);
    }

    /** How many of its leading names a row leaves to the rows above; 0 if nothing would then tell it from them. */
    int blanks(List<Cell> cells) {
        int count = 0;
        while (count < names.size() && isBlank(names.get(count).cell(cells))) {
            count++;
        }
        if (count == 0 || count < names.size() || listsDetails) {
            return count;
        }
        boolean distinct = false;
        Field first = shape.field(String.valueOf(names.get(0).field));
        for (Column column : details) {
            // A model that lets the group be left out may make it up from other names, as for the ends of a link.
            if (!column.cell(cells).isEmpty()) {
                if (first != null && !first.required() && !Conventions.VERSION.equals(column.field)) {
                    return 0;
                }
                distinct = true;
            }
        }
        return distinct ? count : 0;
    }

    private static boolean isBlank(Cell cell) {
        return cell.isEmpty() || DITTO.contains(cell.text());
    }

    /** A row with the names that it takes from above. The rows must come in order. */
    List<Cell> filled(int number, List<Cell> cells) {
        return withStart(number, withNames(number, cells));
    }

    private List<Cell> withStart(int number, List<Cell> cells) {
        if (from == null || to == null) {
            return cells;
        }
        if (!isBlank(from.cell(cells)) || to.cell(cells).isEmpty() || fromAbove.isEmpty()) {
            fromAbove = from.cell(cells);
            return cells;
        }
        if (!warnedOfFrom) {
            warnedOfFrom = true;
            warnOfSlip(number, from, fromAbove.text());
        }
        List<Cell> row = new ArrayList<>(cells);
        put(row, from, fromAbove);
        return row;
    }

    private static void put(List<Cell> row, Column column, Cell cell) {
        while (row.size() <= column.index) {
            row.add(Cell.EMPTY);
        }
        row.set(column.index, cell);
    }

    private List<Cell> withNames(int number, List<Cell> cells) {
        if (names.isEmpty()) {
            return cells;
        }
        int blanks = blanks(cells);
        Cell title = titles.get(number);
        if (title != null) {
            above.set(0, title);
        }
        List<Cell> row = blanks == 0 ? cells : new ArrayList<>(cells);
        for (int i = 0; i < names.size(); i++) {
            Column column = names.get(i);
            if (i >= blanks) {
                repeated |= i == 0 && column.cell(cells).equals(above.get(0));
                above.set(i, column.cell(cells));
            } else if (!above.get(i).isEmpty()) {
                put(row, column, above.get(i));
                if (firstFilled == 0 && i == 0) {
                    firstFilled = number;
                    firstName = above.get(0).text();
                }
            }
        }
        return row;
    }

    /** An empty cell may be a slip where other rows repeat their group's name, or where it is the end of a link. */
    void warnOfSlips() {
        if (firstFilled > 0 && (repeated || Conventions.FROM.equals(names.get(0).field))) {
            warnOfSlip(firstFilled, names.get(0), firstName);
        }
    }

    private void warnOfSlip(int number, Column column, String name) {
        body.source.warn(
                number,
                column.index,
                "is empty, so it is taken to be " + Node.quote(name) + " as above; fill it in to be sure");
    }
}
