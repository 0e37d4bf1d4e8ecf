package org.relopt.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A Markdown table that is printed as its rows are measured. */
final class Table {
    private final int columns;

    Table(String title, String... headings) {
        columns = headings.length;
        System.out.printf("%n### %s%n%n", title);
        row((Object[]) headings);
        System.out.println("| --- ".repeat(columns) + "|");
    }

    /** Cells that are left out at the end stay empty. */
    void row(Object... cells) {
        System.out.println(Arrays.stream(Arrays.copyOf(cells, columns))
                .map(cell -> cell == null ? "" : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    void skipped(String name) {
        row(name, "skipped without --data");
    }

    static String verdict(String target, boolean met) {
        return target + (met ? ": met" : ": **missed**");
    }

    static String atLeast(double target, double ratio) {
        return verdict(ratio(target), ratio >= target);
    }

    static String atMost(double target, double ratio) {
        return verdict("at most " + ratio(target), ratio <= target);
    }

    static String ratio(double ratio) {
        return digits(ratio, ratio < 10 ? 2 : 3) + "×";
    }

    static String percent(double share) {
        return digits(100 * share, 2) + "%";
    }

    static String time(double seconds) {
        if (seconds < 1e-6) {
            return digits(seconds * 1e9, 3) + " ns";
        }
        if (seconds < 1e-3) {
            return digits(seconds * 1e6, 3) + " µs";
        }
        return seconds < 1 ? digits(seconds * 1e3, 3) + " ms" : digits(seconds, 3) + " s";
    }

    static String digits(double value, int significant) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(significant))
                .stripTrailingZeros()
                .toPlainString();
    }
}
