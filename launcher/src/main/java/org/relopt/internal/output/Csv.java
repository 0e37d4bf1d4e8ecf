package org.relopt.internal.output;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.relopt.internal.input.table.Cell;

/** Writes tables for spreadsheets, as RFC 4180 has them. */
public final class Csv {
    /** A spreadsheet splits at the separator of its own locale, so each of the usual ones is quoted. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\t\"\r\n]");

    private Csv() {}

    /** Numbers keep their full precision, and text that would be read as a formula or an error gets an apostrophe. */
    public static String text(List<String> columns, List<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder(line(columns));
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    /** The table with a byte-order mark, without which Excel does not read UTF-8. */
    public static String forExcel(String table) {
        return "\uFEFF" + table;
    }

    private static String line(List<?> row) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : row) {
            String text = cell instanceof Number ? cell.toString() : Cell.escape(inOneCell(cell));
            line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.toString();
    }

    /** A list is joined by commas, unless it would not read back that way. Then it is JSON, as a map always is. */
    private static String inOneCell(Object value) {
        boolean nested = value instanceof Map
                || (value instanceof Collection<?> items
                        && items.stream().anyMatch(item -> !String.valueOf(item).matches("[^,;|\n\\[{]+")));
        return nested ? Json.compact(value) : Cells.joined(value);
    }
}
