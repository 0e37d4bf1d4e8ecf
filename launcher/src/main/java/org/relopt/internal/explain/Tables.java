package org.relopt.internal.explain;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relopt.api.explain.Table;

/** Fits a model's table to a reader, the same in the terminal and in reports. */
public final class Tables {
    private static final Pattern CAMEL_CASE = Pattern.compile("[a-z]{2,}([A-Z][a-z]+){1,8}");

    private Tables() {}

    /** "unitCapacity" as "unit capacity". Any other name, such as "kWh", stays as it is. */
    public static String words(String name) {
        return CAMEL_CASE.matcher(name).matches()
                ? name.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT)
                : name;
    }

    public static List<String> headings(Table table) {
        return table.columns().stream().map(Tables::words).toList();
    }

    /** At most so many rows: spread over the whole of a table that runs along a number, and else the first. */
    public static List<List<Object>> shortened(Table table, int most) {
        List<List<Object>> rows = table.rows();
        return runsAlongANumber(table) ? spread(rows, most) : rows.subList(0, Math.min(most, rows.size()));
    }

    /** What {@link #shortened} left out, or nothing. */
    public static String shortening(Table table, int most) {
        return table.rows().size() <= most
                ? ""
                : String.format(
                        Locale.ROOT,
                        runsAlongANumber(table) ? "%d of %,d rows, evenly spread" : "The first %d of %,d rows",
                        most,
                        table.rows().size());
    }

    /** At most so many items, two or more, evenly spread from the first to the last. */
    public static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(index -> items.get((int) (index * (items.size() - 1L) / (most - 1))))
                        .toList();
    }

    private static boolean runsAlongANumber(Table table) {
        return table.chart() != Table.Chart.NONE && table.chart() != Table.Chart.BARS;
    }
}
