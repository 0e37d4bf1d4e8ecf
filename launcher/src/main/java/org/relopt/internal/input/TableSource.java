package org.relopt.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.Source;

/** What is kept of a table once it is read: its columns, the numbers of its true rows, and its notation. */
final class TableSource implements Source {
    /** The column of a whole row. */
    static final int NO_COLUMN = -1;

    private final String name;
    private final List<Column> columns;
    private final Notation notation;
    private final Consumer<String> warnings;
    private final BitSet doubted = new BitSet();
    private int[] rowNumbers = new int[16];
    private int rows;

    TableSource(String name, List<Column> columns, char separator, Consumer<String> warnings) {
        this.name = name;
        this.columns = columns;
        this.warnings = warnings;
        notation = new Notation(separator);
    }

    void addRow(int number) {
        if (rows == Limits.ROWS) {
            throw new BadInputException(place(number, NO_COLUMN) + ": " + Limits.TOO_MANY_ROWS);
        }
        if (rows == rowNumbers.length) {
            rowNumbers = Arrays.copyOf(rowNumbers, 2 * rows);
        }
        rowNumbers[rows++] = number;
    }

    /** Forgets the rows at these indices. Those after them move up. */
    void leaveOut(BitSet indices) {
        int kept = 0;
        for (int i = 0; i < rows; i++) {
            if (!indices.get(i)) {
                rowNumbers[kept++] = rowNumbers[i];
            }
        }
        rows = kept;
    }

    List<Column> columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** The number that a spreadsheet shows for the row at this index. */
    int rowNumber(int index) {
        return rowNumbers[index];
    }

    /** The index of the row with this number. */
    int index(int number) {
        return Arrays.binarySearch(rowNumbers, 0, rows, number);
    }

    /** Lets a column of numbers count as evidence of the notation. A column of versions such as 1.10 is none. */
    void learnFrom(Column column) {
        notation.add(column.notation);
    }

    /** The place of a path such as {@code [2].uses.cost}. */
    String find(String path) {
        int index = Places.index(path);
        if (index < 0 || index >= rows) {
            return name;
        }
        String rest = Places.afterIndex(path);
        for (Column column : columns) {
            int length = column.field == null ? 0 : Places.stepLength(rest, column.field);
            if (length > 0 && (column.mapKey == null || Places.stepLength(rest.substring(length), column.mapKey) > 0)) {
                return place(rowNumbers[index], column.index);
            }
        }
        return place(rowNumbers[index], NO_COLUMN);
    }

    @Override
    public String place(int row, int column) {
        return name
                + (row < 1 ? "" : ", row " + row)
                + (column == NO_COLUMN ? "" : ", " + columns.get(column).label());
    }

    @Override
    public boolean isFlat() {
        return true;
    }

    String plainNumber(String text, Column column) {
        return notation.plain(text, column.notation, column.headingCurrency(), doubt -> {
            if (!doubted.get(column.index)) {
                doubted.set(column.index);
                warn(0, column.index, doubt);
            }
        });
    }

    void warn(int row, int column, String message) {
        warnings.accept(place(row, column) + ": " + message);
    }

    BadInputException refusal(int row, int column, String message) {
        return new BadInputException(place(row, column) + ": " + message);
    }
}
