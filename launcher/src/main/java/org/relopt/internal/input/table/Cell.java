package org.relopt.internal.input.table;

import java.util.Locale;

/** One cell of a table, without the spaces around it. */
public record Cell(String text, Kind kind) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    /** What a workbook says that a cell holds. Every cell of a text file is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that is shown as a percentage, and stored as a fraction. */
        PERCENTAGE,
        /** A formula that no spreadsheet has calculated. */
        UNCALCULATED
    }

    static Cell ofText(String written) {
        String text = written.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
        // Exporters put an apostrophe before text that a spreadsheet would take for a formula.
        if (text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0) {
            text = text.substring(1);
        }
        return text.isEmpty() ? EMPTY : new Cell(text, Kind.TEXT);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it shows a spreadsheet's error, such as #DIV/0!. */
    public boolean isError() {
        return text.startsWith("#") && text.toUpperCase(Locale.ROOT).matches("#(N/A|NAME\\?|DIV/0!|[A-Z]{3,8}!|#+)");
    }

    /** The letters that a spreadsheet shows above a column, which is counted from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
