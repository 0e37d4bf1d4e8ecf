package org.relopt.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.output.Worded;
import org.relopt.internal.results.DesignTable;
import org.relopt.internal.results.FrontTable;
import org.relopt.internal.results.TradeOff;
import org.relopt.internal.results.Wording;
import org.relopt.solve.Design;
import org.relopt.solve.Front;

/** A front for the terminal. */
public final class FrontText {
    private static final int MOST_POINTS_SHOWN = 60;
    private static final int WIDEST_DESIGN = 80;

    private FrontText() {}

    public static String of(TradeOff front) {
        String trade = String.join(" against ", front.trade()) + Wording.limits(front.subject(), front.goal());
        return ResultText.title(front.subject())
                + ResultText.line("Trade-off: ", trade)
                + (front.points().isEmpty() ? "" : "\n" + points(front))
                + ResultText.assumptions(front.subject())
                + ResultText.line("\nStatus: ", front.status() + ". " + Wording.verdict(front))
                + ResultText.line("Search: ", Wording.effort(String.join(" and ", front.methods()), front));
    }

    private static String points(TradeOff front) {
        List<Design> points = front.points();
        String fields = String.join(
                "/",
                DesignTable.of(front.subject(), points.get(points.size() - 1)).columns());
        List<String> trade = front.trade();
        int shown = Math.min(points.size(), MOST_POINTS_SHOWN);
        List<Integer> picked = IntStream.range(0, shown)
                .mapToObj(row -> (int) ((points.size() - 1L) * row / Math.max(1, shown - 1)))
                .toList();
        boolean wide = picked.stream()
                .anyMatch(point -> FrontTable.oneLine(points.get(point)).length() > WIDEST_DESIGN);
        TextTable table = new TextTable(
                "point", trade.get(0), trade.get(1), "proved", (wide ? "change" : "design") + " (" + fields + ")");
        List<Worded> first = FrontTable.column(front, trade.get(0));
        List<Worded> second = FrontTable.column(front, trade.get(1));
        List<String> above = List.of();
        for (int point : picked) {
            List<String> rows = FrontTable.rows(points.get(point));
            table.add(
                    point + 1,
                    first.get(point),
                    second.get(point),
                    point < front.provedPoints(),
                    wide ? change(above, rows) : String.join("; ", rows));
            above = rows;
        }
        String left = (shown < points.size() ? "These are " + shown + " of " + points.size() + " points. " : "")
                + (wide ? "Each line gives the rows that enter (+) and leave (-) the design above it. " : "");
        return table
                + (left.isEmpty() ? "" : ResultText.line("  ", left + "--output FILE.csv or --json gives them all."));
    }

    /** As many of the rows that differ as fit on a line. */
    private static String change(List<String> before, List<String> after) {
        List<String> changes = new ArrayList<>();
        after.stream().filter(row -> !before.contains(row)).forEach(row -> changes.add("+" + row));
        before.stream().filter(row -> !after.contains(row)).forEach(row -> changes.add("-" + row));
        int fitting = 0;
        for (int width = 0; fitting < changes.size(); fitting++) {
            width += changes.get(fitting).length() + 2;
            if (fitting > 0 && width > WIDEST_DESIGN - 12) {
                break;
            }
        }
        return String.join("; ", changes.subList(0, fitting))
                + (fitting < changes.size() ? "; " + (changes.size() - fitting) + " more" : "");
    }

    public static String csv(Front front) {
        List<String> metrics = FrontTable.metrics(front);
        List<String> columns = new ArrayList<>(List.of("point"));
        columns.addAll(metrics);
        columns.addAll(List.of("proved", "design"));
        List<List<Object>> rows = new ArrayList<>();
        for (Design point : front.points()) {
            List<Object> row = new ArrayList<>(List.of(rows.size() + 1));
            metrics.forEach(metric -> row.add(point.metric(metric)));
            row.addAll(List.of(rows.size() < front.provedPoints(), FrontTable.oneLine(point)));
            rows.add(row);
        }
        return Csv.text(columns, rows);
    }
}
