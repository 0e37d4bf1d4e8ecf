package org.relopt.internal.input;

import java.util.Arrays;
import java.util.List;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.Source;

/** What a first pass learns of a table: its columns, its rows' numbers and its notation. It keeps no cells. */
final class TableSource implements Source {
    /** The column of a whole row. */
    static final int NO_COLUMN = -1;

    private final String name;
    private final List<Column> columns;
    private final Notation notation;
    private int[] rowNumbers = new int[16];
    private int rows;

    TableSource(HeaderRow header) {
        name = header.grid().name();
        columns = header.columns();
        notation = new Notation(header.grid().separator());
        boolean sheet = header.grid().separator() == 0;
        RaggedRows ragged = new RaggedRows(header.cells());
        header.grid().scan((number, cells) -> {
            if (number > header.number()) {
                if (!sheet) {
                    ragged.check(number, cells);
                }
                survey(number, cells);
            }
            return true;
        });
    }

    private void survey(int number, List<Cell> cells) {
        if (rows == Limits.ROWS) {
            throw new BadInputException(place(number, NO_COLUMN) + ": " + Limits.TOO_MANY_ROWS);
        }
        if (rows == rowNumbers.length) {
            rowNumbers = Arrays.copyOf(rowNumbers, 2 * rows);
        }
        rowNumbers[rows++] = number;
        for (int i = 0; i < cells.size(); i++) {
            if (i == columns.size()) {
                columns.add(new Column(i, ""));
            }
            if (!cells.get(i).isEmpty()) {
                columns.get(i).observe(cells.get(i));
            }
        }
    }

    List<Column> columns() {
        return columns;
    }

    int rows() {
        return rows;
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
        return row < 1
                ? name
                : name + ", row " + row
                        + (column == NO_COLUMN ? "" : ", " + columns.get(column).label());
    }

    @Override
    public boolean isFlat() {
        return true;
    }

    @Override
    public String plainNumber(String text) {
        return notation.plain(text);
    }

    /** Catches a separator inside an unquoted cell, as in 1,200, which shifts the cells after it. */
    private final class RaggedRows {
        private final int width;
        private int named;
        private int narrowest = Integer.MAX_VALUE;
        private int widest;
        private int widestRow;

        RaggedRows(List<Cell> headings) {
            width = headings.size();
            named = width;
            while (headings.get(named - 1).isEmpty()) {
                named--;
            }
        }

        void check(int number, List<Cell> cells) {
            for (int i = named; i < cells.size(); i++) {
                if (!cells.get(i).isEmpty()) {
                    throw refusal(number, i);
                }
            }
            narrowest = Math.min(narrowest, cells.size());
            if (cells.size() > widest) {
                widest = cells.size();
                widestRow = number;
            }
            // Spare separators are harmless when every row has them.
            if (widest > width && widest > narrowest) {
                throw refusal(widestRow, widest - 1);
            }
        }

        private BadInputException refusal(int row, int column) {
            return new BadInputException(name + ", row " + row + ", column " + Cell.letters(column)
                    + ": the row has more cells than the " + named + " columns that have names; name the column, or"
                    + " put quotes around a cell that holds the separator");
        }
    }
}
