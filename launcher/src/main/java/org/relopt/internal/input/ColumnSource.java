package org.relopt.internal.input;

import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.tree.Source;
import org.relopt.internal.input.unit.Unit;

/**
 * Where a table's cell comes from, with the units that the table gives it.
 *
 * @param shown the unit in the cell's number format, or in a column of units beside it
 */
record ColumnSource(
        TableSource table, Column column, @Nullable Unit shown) implements Source {
    /** Whether a value is a cell of a table. */
    static boolean isTable(Source source) {
        return source instanceof ColumnSource || source instanceof TableSource;
    }

    @Nullable
    Unit heading() {
        return column.headingUnit();
    }

    @Override
    public String place(int row, int index) {
        return table.place(row, index);
    }

    @Override
    public boolean isFlat() {
        return true;
    }

    @Override
    public String plainNumber(String text) {
        return table.plainNumber(text, column);
    }
}
