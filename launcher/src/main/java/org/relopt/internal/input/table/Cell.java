package org.relopt.internal.input.table;

import java.util.regex.Pattern;

/**
 * One cell of a table, without the spaces around it.
 *
 * @param unit the text that a workbook's number format shows beside a number, such as "€", "EUR" or "kW"; often empty,
 *     and not always a unit
 */
public record Cell(String text, Kind kind, String unit) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final Pattern ERROR = Pattern.compile("(?i)#(N/A|NAME\\?|DIV/0!|[A-Z]{3,8}!|#+)");

    /** What a cell holds. Every cell of a text file is text or an error. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that is shown as a percentage, and stored as a fraction. */
        PERCENTAGE,
        /** A day, or a moment of it, in ISO 8601: 2026-05-01 or 2026-05-01T13:15:00, with its offset if it has one. */
        DATE,
        /** A time of day with no date, as 13:15:00. */
        TIME,
        /** A length of time under a format such as [h]:mm. The text is a number of hours, and the unit is "h". */
        ELAPSED,
        /** A spreadsheet's error, such as #DIV/0!. */
        ERROR,
        /** A formula that no spreadsheet has calculated. */
        UNCALCULATED
    }

    public Cell(String text, Kind kind) {
        this(text, kind, "");
    }

    static Cell ofText(String written) {
        String text = withPlainSpaces(written).strip();
        if (text.startsWith("'") && needsApostrophe(written.strip())) {
            return new Cell(written.strip().substring(1), Kind.TEXT);
        }
        return text.isEmpty() ? EMPTY : new Cell(text, looksLikeError(text) ? Kind.ERROR : Kind.TEXT);
    }

    /** Text as it must be written to read back unchanged, and for no spreadsheet to run it as a formula. */
    public static String escape(String text) {
        return needsApostrophe(text) ? "'" + text : text;
    }

    /** Apostrophes that are there already do not count, so that adding one can always be undone. */
    private static boolean needsApostrophe(String text) {
        int start = 0;
        while (text.startsWith("'", start)) {
            start++;
        }
        String rest = text.substring(start);
        return !rest.isEmpty()
                && (FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0
                        || looksLikeError(rest)
                        || !withPlainSpaces(rest).equals(rest));
    }

    private static String withPlainSpaces(String text) {
        return text.replace('\u00a0', ' ').replace('\u202f', ' ');
    }

    private static boolean looksLikeError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean isError() {
        return kind == Kind.ERROR;
    }

    /** The letters that a spreadsheet shows above a column, which is counted from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
