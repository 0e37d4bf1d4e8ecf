package org.relopt.internal.input.table;

import org.relopt.internal.input.tree.Limits;

/** A rectangle of cells, such as B2:C5. Columns count from 0 and rows from 1. */
record CellRange(int firstColumn, int firstRow, int lastColumn, int lastRow) {
    static CellRange of(String reference) {
        String first = reference.substring(0, reference.contains(":") ? reference.indexOf(':') : reference.length());
        String last = reference.substring(reference.indexOf(':') + 1);
        return new CellRange(column(first), row(first), column(last), row(last));
    }

    /** The column of a reference such as B2: -1 if it has none, and just past the limit if it is far past it. */
    static int column(String reference) {
        int number = 0;
        for (int i = 0; i < reference.length(); i++) {
            char letter = Character.toUpperCase(reference.charAt(i));
            if (letter >= 'A' && letter <= 'Z') {
                number = Math.min(26 * number + letter - 'A' + 1, Limits.COLUMNS + 1);
            }
        }
        return number - 1;
    }

    private static int row(String reference) {
        int start = reference.length();
        while (start > 0 && Character.isDigit(reference.charAt(start - 1))) {
            start--;
        }
        return start == reference.length() ? 0 : Integer.parseInt(reference.substring(start));
    }
}
