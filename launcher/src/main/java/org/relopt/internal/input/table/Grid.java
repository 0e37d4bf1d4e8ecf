package org.relopt.internal.input.table;

import java.util.List;

/** One way of reading a file as rows of cells: a sheet of a workbook, or text split at one separator. */
public interface Grid {
    /** Receives rows. */
    interface Visitor {
        /**
         * Takes a row that is not empty, and says whether to go on.
         *
         * @param number counted from 1, as a spreadsheet shows it
         */
        boolean row(int number, List<Cell> cells);
    }

    /** The file, with the sheet if it has one. */
    String name();

    /** The character between cells, or 0 for a sheet. */
    char separator();

    /** Streams the rows from the top. It can be called again, so that no table is ever held in memory. */
    void scan(Visitor visitor);
}
