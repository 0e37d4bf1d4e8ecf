package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Illustration;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.report.Grid.Cell;
import org.relopt.internal.report.diagram.Layouts;
import org.relopt.internal.results.DesignTable;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.Wording;
import org.relopt.solve.Design;

/** One design on a page: its diagram, what it consists of, and what it measures. */
record DesignBlocks(Subject subject, Illustration shown) {
    private Design design() {
        return shown.design();
    }

    /** The drawing, or why there is none, or nothing if the model draws none. */
    List<Block> diagram() {
        return shown.diagram().map(given -> List.of(picture(given))).orElseGet(() -> paragraphs(shown.omissions()));
    }

    private Block picture(Diagram diagram) {
        int nodes = diagram.nodes().size();
        return Layouts.draw(diagram)
                .<Block>map(Block.Picture::new)
                .orElseGet(() -> new Block.Text("With " + Prose.count(nodes, "node") + " and "
                        + Prose.count(diagram.links().size(), "link") + ", the system is too large to draw."));
    }

    static List<Block> paragraphs(List<String> sentences) {
        return sentences.stream().<Block>map(Block.Text::new).toList();
    }

    /** The model's bill with the design's totals under it, or else the design's rows. */
    Block bill() {
        return shown.bill().<Block>map(this::withTotals).orElseGet(this::rows);
    }

    List<Block> shares() {
        Table shares = subject.shareTable(design());
        return shares.rows().isEmpty() ? List.of() : List.of(grid(shares));
    }

    /** A table whose first column names metrics. */
    static Grid grid(Table table) {
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            List<Object> cells = new ArrayList<>(row);
            cells.set(0, Tables.words(row.get(0).toString()));
            rows.add(cells);
        }
        return Grid.of(table.columns(), rows, "");
    }

    private Grid withTotals(Table bill) {
        List<Object> totals = new ArrayList<>();
        for (String column : bill.columns()) {
            boolean resource = subject.metrics().stream()
                    .anyMatch(metric -> metric.kind() == Metric.Kind.RESOURCE
                            && metric.name().equals(column));
            totals.add(resource && design().metrics().containsKey(column) ? design().metric(column) : "");
        }
        List<List<Object>> rows = new ArrayList<>(bill.rows());
        if (totals.stream().anyMatch(Number.class::isInstance) && totals.get(0) instanceof String) {
            totals.set(0, "Total");
            rows.add(totals.stream()
                    .map(total -> total.equals("")
                            ? total
                            : new Cell(Cells.show(total), "", total instanceof Number, Page.Tone.STRONG))
                    .toList());
        }
        return Grid.of(Tables.headings(bill), rows, bill.note());
    }

    Block rows() {
        DesignTable table = DesignTable.of(subject, design());
        return table.rows().isEmpty()
                ? new Block.Text("The design adds nothing.")
                : Grid.of(table.columns().stream().map(Tables::words).toList(), table.rows(), "");
    }

    List<Block> limits() {
        List<List<Object>> rows = new ArrayList<>();
        for (Limit limit : subject.goal().limits()) {
            double value = design().metric(limit.metric());
            rows.add(List.of(
                    Tables.words(limit.metric()),
                    Wording.range(limit),
                    value,
                    Cell.number(Cells.number(Wording.slack(limit, value), 4)),
                    Cell.verdict(limit.isMetBy(value) ? "met" : "not met", limit.isMetBy(value))));
        }
        return rows.isEmpty()
                ? List.of()
                : List.of(Grid.of(List.of("metric", "limit", "value", "slack", "verdict"), rows, ""));
    }

    Block metrics() {
        List<List<Object>> rows = subject.metrics().stream()
                .filter(metric -> design().metrics().containsKey(metric.name()))
                .map(metric -> List.<Object>of(
                        Tables.words(metric.name()),
                        design().metric(metric.name()),
                        Prose.of(subject, metric.description())))
                .toList();
        return Grid.of(List.of("metric", "value", "meaning"), rows, "");
    }
}
