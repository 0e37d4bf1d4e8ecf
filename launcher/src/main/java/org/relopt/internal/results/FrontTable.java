package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.relopt.internal.output.Cells;
import org.relopt.solve.Design;
import org.relopt.solve.Front;

/** A front with a row for each point. */
public final class FrontTable {
    private static final int FEWEST_DIGITS = 6;
    private static final int MOST_DIGITS = 16;

    private FrontTable() {}

    /** The traded metrics, then the others that the points have. */
    public static List<String> metrics(Front front) {
        Set<String> names = new LinkedHashSet<>(front.trade());
        front.points().stream()
                .findFirst()
                .ifPresent(point -> names.addAll(point.metrics().keySet()));
        return List.copyOf(names);
    }

    /** One metric of every point, with as many digits as it takes to tell neighbours apart. */
    public static List<String> column(Front front, String metric) {
        double[] values = front.points().stream()
                .mapToDouble(point -> point.metric(metric))
                .toArray();
        List<String> cells = new ArrayList<>();
        for (int point = 0; point < values.length; point++) {
            double before = values[Math.max(point - 1, 0)];
            double after = values[Math.min(point + 1, values.length - 1)];
            int digits = FEWEST_DIGITS;
            while (digits < MOST_DIGITS
                    && (looksLike(values[point], before, digits)
                            || looksLike(values[point], after, digits)
                            || looksLike(values[point], 1, digits))) {
                digits++;
            }
            cells.add(Cells.number(values[point], digits));
        }
        return cells;
    }

    private static boolean looksLike(double value, double other, int digits) {
        return value != other && Cells.number(value, digits).equals(Cells.number(other, digits));
    }

    /** A design on one line: its rows apart by semicolons, and their cells by slashes. */
    public static String oneLine(Design design) {
        return design.table().stream()
                .map(row -> row.values().stream()
                        .map(Cells::show)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("/")))
                .collect(Collectors.joining("; "));
    }
}
