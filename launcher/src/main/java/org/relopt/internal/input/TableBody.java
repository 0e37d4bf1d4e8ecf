package org.relopt.internal.input;

import java.util.List;
import java.util.function.Consumer;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.table.Cell;

/** The rows below a table's headings. They are streamed anew for each pass, so no table is ever held in memory. */
final class TableBody {
    /** Receives the rows that have not been left out. */
    interface Visitor {
        /** {@code index} counts those rows from 0, and {@code number} is what a spreadsheet shows. */
        void row(int index, int number, List<Cell> cells);
    }

    final HeaderRow header;
    final TableSource source;
    /** How many rows at the end have one cell filled, with several words. */
    int closingSentences;

    private int next;

    /** Makes the first pass, which takes in a row of units and shows each column its cells. */
    TableBody(HeaderRow header, List<Column> columns, Headings headings, Consumer<String> warnings) {
        this.header = header;
        char separator = header.grid().separator();
        source = new TableSource(header.grid().name(), columns, separator, warnings);
        RaggedRows ragged = new RaggedRows(header.cells());
        header.grid().scan((number, cells) -> {
            if (number > header.number()) {
                if (separator != 0) {
                    ragged.check(number, cells);
                }
                if (next++ == 0 && headings.isUnitsRow(columns, cells)) {
                    takeUnits(number, cells);
                } else {
                    survey(number, cells);
                }
            }
            return true;
        });
    }

    private void takeUnits(int number, List<Cell> cells) {
        for (Column column : source.columns()) {
            if (!column.isSkipped() && !Headings.takeUnit(column, column.cell(cells))) {
                throw source.refusal(
                        number,
                        column.index,
                        "the unit " + column.cell(cells).text() + " differs from the heading's; keep the right one");
            }
        }
    }

    private void survey(int number, List<Cell> cells) {
        source.addRow(number);
        closingSentences = Footnotes.isSentence(cells) ? closingSentences + 1 : 0;
        List<Column> columns = source.columns();
        for (int i = 0; i < cells.size(); i++) {
            if (i == columns.size()) {
                columns.add(new Column(i, "", header.grid().separator()));
            }
            if (!cells.get(i).isEmpty()) {
                columns.get(i).observe(cells.get(i));
            }
        }
    }

    void scan(Visitor visitor) {
        next = 0;
        header.grid().scan((number, cells) -> {
            if (next < source.rows() && number == source.rowNumber(next)) {
                visitor.row(next++, number, cells);
            }
            return next < source.rows();
        });
    }

    void warn(Column column, String message) {
        source.warn(header.number(), column.index, message);
    }

    BadInputException refusal(Column column, String message) {
        return source.refusal(header.number(), column.index, message);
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
            // An export with no headings has a blank one for each cell of its first row.
            while (headings.get(named - 1).isEmpty() && !header.named().isEmpty()) {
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
            return new BadInputException(source.place(row, TableSource.NO_COLUMN) + ", column " + Cell.letters(column)
                    + ": the row has more cells than the " + named + " columns that have names; name the column, or"
                    + " put quotes around a cell that holds the separator");
        }
    }
}
