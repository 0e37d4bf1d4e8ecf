package org.relopt.internal.text;

import java.util.ArrayList;
import java.util.List;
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
        TextTable table = new TextTable("point", trade.get(0), trade.get(1), "proved", "design (" + fields + ")");
        List<Worded> first = FrontTable.column(front, trade.get(0));
        List<Worded> second = FrontTable.column(front, trade.get(1));
        int shown = Math.min(points.size(), MOST_POINTS_SHOWN);
        for (int point = 0; point < shown; point++) {
            table.add(
                    point + 1,
                    first.get(point),
                    second.get(point),
                    point < front.provedPoints(),
                    FrontTable.oneLine(points.get(point)));
        }
        int last = points.size() - 1;
        return table
                + (shown == points.size()
                        ? ""
                        : ResultText.line(
                                "  ",
                                "and " + (points.size() - shown) + " more, up to " + trade.get(0) + " "
                                        + first.get(last).text() + "; --output FILE.csv or --json gives them all"));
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
