package org.relopt.internal.cli;

import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.TextTable;
import org.relopt.internal.solving.DesignTable;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.Wording;
import org.relopt.solve.Design;
import org.relopt.solve.Result;

/** Results and designs for the terminal. */
final class ResultText {
    private ResultText() {}

    static String of(OpenInstance<?> open, Result result) {
        StringBuilder text = new StringBuilder(heading(open));
        result.design().ifPresent(design -> text.append(design(open, "Design", design)));
        result.nearest().ifPresent(design -> text.append(design(open, "Nearest design found", design)));
        text.append(line("\nStatus: ", result.status() + ". " + Wording.verdict(result)));
        Wording.unmet(result).forEach(sentence -> text.append(line("  ", sentence)));
        return text.append(line("Search: ", Wording.effort(result.method(), result)))
                .toString();
    }

    static String of(OpenInstance<?> open, Design design) {
        String verdict = design.feasible() ? "The design meets every limit." : "The design misses a limit.";
        return heading(open)
                + design(open, "Design", design)
                + (open.goal().limits().isEmpty() ? "" : line("\n", verdict));
    }

    /** The instance's name and model, on one line. */
    static String title(OpenInstance<?> open) {
        return line("", open.instance().name() + " (" + open.model().id() + ")");
    }

    private static String heading(OpenInstance<?> open) {
        return title(open) + line("Goal: ", Wording.goal(open.goal()));
    }

    static String line(String label, String content) {
        return label + Cells.printable(content) + "\n";
    }

    private static String design(OpenInstance<?> open, String title, Design design) {
        DesignTable rows = DesignTable.of(open.model(), design);
        TextTable table = new TextTable(rows.columns());
        rows.rows().forEach(table::addRow);
        TextTable metrics = new TextTable("metric", "value", "meaning");
        for (Metric metric : open.problem().metrics()) {
            if (design.metrics().containsKey(metric.name())) {
                metrics.add(metric.name(), Cells.number(design.metric(metric.name())), metric.description());
            }
        }
        return "\n" + title + "\n" + (rows.rows().isEmpty() ? "  nothing to add\n" : table) + "\nMetrics\n" + metrics
                + limits(open, design);
    }

    private static String limits(OpenInstance<?> open, Design design) {
        TextTable limits = new TextTable("metric", "limit", "value", "slack", "");
        for (Limit limit : open.goal().limits()) {
            double value = design.metric(limit.metric());
            String slack = Cells.number(Wording.slack(limit, value), 4);
            limits.add(limit.metric(), Wording.range(limit), value, slack, limit.isMetBy(value) ? "met" : "NOT MET");
        }
        return open.goal().limits().isEmpty() ? "" : "\nLimits\n" + limits;
    }

    static String csv(OpenInstance<?> open, Design design) {
        DesignTable table = DesignTable.of(open.model(), design);
        return Csv.text(table.columns(), table.rows());
    }
}
