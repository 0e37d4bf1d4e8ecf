package org.relopt.internal.input;

import java.util.BitSet;
import java.util.List;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Notation;

/** The lines under a table, such as "Prices are valid until March". */
final class Footnotes {
    private static final int FEWEST_WORDS = 4;

    private Footnotes() {}

    /** Whether a row holds several words in one cell, and nothing else. */
    static boolean isSentence(List<Cell> cells) {
        Cell only = Cell.EMPTY;
        for (Cell cell : cells) {
            if (!cell.isEmpty() && !only.isEmpty()) {
                return false;
            }
            only = cell.isEmpty() ? only : cell;
        }
        return only.text().split(" +", -1).length >= FEWEST_WORDS && !Notation.looksNumeric(only);
    }

    /** Leaves them out with a warning, unless a true row could be just a long name. */
    static void leaveOut(TableBody body, RecordShape shape) {
        int rows = body.source.rows();
        int first = rows - body.closingSentences;
        long needed = shape.fields().stream()
                .filter(field -> field.required()
                        && (field.type().isNumber() || field.type().kind() == ValueType.Kind.TEXT))
                .count();
        if (first > 0 && first < rows && needed > 1) {
            body.source.warn(
                    body.source.rowNumber(first),
                    TableSource.NO_COLUMN,
                    "holds only words, so the table is taken to end above it; if it is a true row, fill it in");
            BitSet lines = new BitSet();
            lines.set(first, rows);
            body.source.leaveOut(lines);
        }
    }
}
