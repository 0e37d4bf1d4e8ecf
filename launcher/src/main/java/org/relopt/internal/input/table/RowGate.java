package org.relopt.internal.input.table;

import java.util.List;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Limits;

/** Passes on the rows that are not empty, and holds every kind of table to the same limits. */
final class RowGate {
    // Empty rows and cells cost time too, so they are bounded, though far more loosely.
    private static final int MOST_ROWS = 3 * Limits.ROWS;
    private static final long MOST_CELLS = 500_000_000;

    private final String name;
    private final Grid.Visitor visitor;
    private int rows;
    private int widest;
    private long spanned;
    private long filled;

    RowGate(String name, Grid.Visitor visitor) {
        this.name = name;
        this.visitor = visitor;
    }

    BadInputException refusal(int row, String message) {
        return new BadInputException(name + ", row " + row + ": " + message);
    }

    void checkWidth(int row, int width) {
        if (width > Limits.COLUMNS) {
            throw refusal(row, Limits.TOO_MANY_COLUMNS);
        }
    }

    boolean pass(int row, List<Cell> cells) {
        long before = filled;
        for (Cell cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
            if (cell.text().length() > Limits.TEXT_LENGTH) {
                throw refusal(row, Limits.TOO_LONG);
            }
        }
        if (++rows > MOST_ROWS) {
            throw refusal(row, Limits.TOO_MANY_ROWS);
        }
        widest = Math.max(widest, cells.size());
        spanned += widest;
        if (filled > Limits.CELLS || spanned > MOST_CELLS) {
            throw refusal(row, Limits.TOO_MANY_CELLS);
        }
        return filled == before || visitor.row(row, cells);
    }
}
