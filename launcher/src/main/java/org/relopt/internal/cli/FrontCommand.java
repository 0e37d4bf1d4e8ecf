package org.relopt.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.error.BadInputException;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.report.FrontPage;
import org.relopt.internal.solving.DesignTable;
import org.relopt.internal.solving.FrontSolver;
import org.relopt.internal.solving.FrontTable;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.ResultTrees;
import org.relopt.internal.solving.Wording;
import org.relopt.solve.Design;
import org.relopt.solve.Front;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Trace the trade-off between two metrics, with a design at each point.")
final class FrontCommand extends HostCommand {
    private static final int MOST_POINTS_SHOWN = 60;

    @Mixin
    private InstanceOptions instance;

    @Option(
            names = "--trade",
            required = true,
            paramLabel = "A,B",
            order = 10,
            description = "The two metrics. The front is traced from the best A onwards.")
    private String trade;

    @Mixin
    private SearchOptions search;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ReportOption report;

    @Override
    int run(Session session) {
        String[] metrics = trade.split(",", -1);
        if (metrics.length != 2) {
            throw new BadInputException("--trade " + trade + ": name two metrics, as in --trade cost,availability");
        }
        OpenInstance<?> open = instance.open(session);
        output.check(search.inputs(open));
        report.check(open.instance().files());
        Terminal terminal = session.terminal();
        Front front = session.service(FrontSolver.class)
                .solve(open, metrics[0].strip(), metrics[1].strip(), search.toSolveOptions(terminal));
        terminal.reportFault(front);
        output.deliver(terminal, () -> text(open, front), ResultTrees.of(front), () -> Optional.of(csv(front)));
        report.write(session, () -> FrontPage.of(open, front));
        return ExitCode.of(front);
    }

    private static String text(OpenInstance<?> open, Front front) {
        String trade = String.join(" against ", front.trade()) + Wording.limits(front.goal());
        return ResultText.title(open)
                + ResultText.line("Trade-off: ", trade)
                + (front.points().isEmpty() ? "" : "\n" + points(open, front))
                + ResultText.line("\nStatus: ", front.status() + ". " + Wording.verdict(front))
                + ResultText.line("Search: ", Wording.effort(String.join(" and ", front.methods()), front));
    }

    private static String points(OpenInstance<?> open, Front front) {
        List<Design> points = front.points();
        String fields = String.join(
                "/", DesignTable.of(open.model(), points.get(points.size() - 1)).columns());
        List<String> trade = front.trade();
        TextTable table = new TextTable("point", trade.get(0), trade.get(1), "proved", "design (" + fields + ")");
        List<String> first = FrontTable.column(front, trade.get(0));
        List<String> second = FrontTable.column(front, trade.get(1));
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
                                        + first.get(last) + "; --output FILE.csv or --json gives them all"));
    }

    private static String csv(Front front) {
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
