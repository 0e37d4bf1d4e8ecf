package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Worded;
import org.relopt.solve.Design;
import org.relopt.solve.Front;

/** A front with a row for each point. */
public final class FrontTable {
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
    public static List<Worded> column(TradeOff front, String metric) {
        Amounts amounts = front.subject().amounts();
        List<Design> points = front.points();
        List<Worded> cells = new ArrayList<>();
        for (Design point : points) {
            double value = point.metric(metric);
            List<Double> neighbours = List.of(
                    points.get(Math.max(cells.size() - 1, 0)).metric(metric),
                    points.get(Math.min(cells.size() + 1, points.size() - 1)).metric(metric));
            cells.add(new Worded(
                    value,
                    amounts.byComplement(metric, point)
                            .orElseGet(() -> amounts.measure(metric).apart(value, neighbours))));
        }
        return cells;
    }

    /** A design on one line: its rows apart by semicolons, and their cells by slashes. */
    public static String oneLine(Design design) {
        return String.join("; ", rows(design));
    }

    /** Each row of a design, with its cells apart by slashes. */
    public static List<String> rows(Design design) {
        return design.table().stream()
                .map(row -> row.values().stream()
                        .map(Cells::show)
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("/")))
                .toList();
    }
}
