package org.relopt.internal.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes tables for spreadsheets. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /** Numbers keep their full precision, and text that a spreadsheet would run as a formula gets an apostrophe. */
    public static String text(List<String> columns, List<? extends List<?>> rows) {
        StringWriter text = new StringWriter();
        CsvFactory factory = new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
        try (JsonGenerator generator = factory.createGenerator(text)) {
            write(columns, generator);
            for (List<?> row : rows) {
                write(row, generator);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(List<?> row, JsonGenerator generator) throws IOException {
        generator.writeStartArray();
        for (Object cell : row) {
            generator.writeString(cell instanceof Number ? cell.toString() : asText(inOneCell(cell)));
        }
        generator.writeEndArray();
    }

    /** A list is joined by commas, unless it would not read back that way. Then it is JSON, as a map always is. */
    private static String inOneCell(Object value) {
        boolean nested = value instanceof Map
                || (value instanceof Collection<?> items
                        && items.stream().anyMatch(item -> !String.valueOf(item).matches("[^,;|\n\\[{]+")));
        return nested ? Json.compact(value) : Cells.joined(value);
    }

    private static String asText(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
