package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.report.Grid.Cell;
import org.relopt.internal.report.diagram.Layouts;
import org.relopt.internal.solving.DesignTable;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.Wording;
import org.relopt.solve.Design;

/** One design on a page: its diagram, what it consists of, and what it measures. */
record DesignBlocks<G>(OpenInstance<G> open, Design design) {
    /** The drawing, or why there is none, or nothing if the model draws none. */
    List<Block> diagram(G genome) {
        List<String> omissions = new ArrayList<>();
        Optional<Diagram> diagram = Explanation.ask(open, "The diagram", model -> model.diagram(genome), omissions);
        return diagram.filter(given -> !given.nodes().isEmpty())
                .map(given -> List.of(picture(given)))
                .orElseGet(() -> paragraphs(omissions));
    }

    private Block picture(Diagram diagram) {
        int nodes = diagram.nodes().size();
        for (Diagram.Link link : diagram.links()) {
            if (Math.min(link.from(), link.to()) < 0 || Math.max(link.from(), link.to()) >= nodes) {
                throw Blame.fault(open.model(), "drew " + link + " in a diagram of " + nodes + " nodes", null);
            }
        }
        return Layouts.draw(diagram)
                .<Block>map(Block.Picture::new)
                .orElseGet(() -> new Block.Text("With " + Prose.count(nodes, "node") + " and "
                        + Prose.count(diagram.links().size(), "link") + ", the system is too large to draw."));
    }

    static List<Block> paragraphs(List<String> sentences) {
        return sentences.stream().<Block>map(Block.Text::new).toList();
    }

    /** The model's bill with the design's totals under it, or else the design's rows. */
    Block bill(G genome) {
        return Explanation.ask(open, "The bill", model -> model.billOfMaterials(genome), new ArrayList<>())
                .filter(bill -> !bill.rows().isEmpty())
                .<Block>map(this::withTotals)
                .orElseGet(this::rows);
    }

    private Grid withTotals(Table bill) {
        List<Object> totals = new ArrayList<>();
        for (String column : bill.columns()) {
            boolean resource = open.problem().metrics().stream()
                    .anyMatch(metric -> metric.kind() == Metric.Kind.RESOURCE
                            && metric.name().equals(column));
            totals.add(resource && design.metrics().containsKey(column) ? design.metric(column) : "");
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
        DesignTable table = DesignTable.of(open.model(), design);
        return table.rows().isEmpty()
                ? new Block.Text("The design adds nothing.")
                : Grid.of(table.columns().stream().map(Tables::words).toList(), table.rows(), "");
    }

    List<Block> limits() {
        List<List<Object>> rows = new ArrayList<>();
        for (Limit limit : open.goal().limits()) {
            double value = design.metric(limit.metric());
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
        List<List<Object>> rows = open.problem().metrics().stream()
                .filter(metric -> design.metrics().containsKey(metric.name()))
                .map(metric -> List.<Object>of(
                        Tables.words(metric.name()),
                        design.metric(metric.name()),
                        Prose.of(open, metric.description())))
                .toList();
        return Grid.of(List.of("metric", "value", "meaning"), rows, "");
    }
}
