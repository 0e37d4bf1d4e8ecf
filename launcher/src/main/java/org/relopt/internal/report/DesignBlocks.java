package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.relopt.api.Metric;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Illustration;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.report.Grid.Cell;
import org.relopt.internal.results.DesignTable;
import org.relopt.internal.results.DesignTables;
import org.relopt.internal.results.Subject;
import org.relopt.solve.Design;

/** One design on a page: what it consists of, and what it measures. */
record DesignBlocks(Subject subject, Illustration shown) {
    private Design design() {
        return shown.design();
    }

    /** The model's bill with the design's totals under it, or else the design's rows. */
    Block bill() {
        return shown.bill().<Block>map(this::withTotals).orElseGet(this::rows);
    }

    /** A table whose first column names metrics, or nothing if it has no rows. */
    static List<Block> ofMetrics(Subject subject, Table table) {
        List<List<Object>> rows = table.rows().stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof String text ? cell(subject, text) : cell)
                        .toList())
                .toList();
        return rows.isEmpty() ? List.of() : List.of(Grid.of(table.columns(), rows, ""));
    }

    private static Object cell(Subject subject, String text) {
        boolean met = text.equals(DesignTables.MET);
        return met || text.equals(DesignTables.NOT_MET) ? Cell.verdict(text, met) : Prose.of(subject, text);
    }

    private Grid withTotals(Table bill) {
        List<Object> totals = new ArrayList<>();
        for (String column : bill.columns()) {
            boolean resource = subject.metrics().stream()
                    .anyMatch(metric -> metric.kind() == Metric.Kind.RESOURCE
                            && metric.name().equals(column));
            totals.add(
                    resource && design().metrics().containsKey(column)
                            ? new Cell(subject.amounts().of(column, design()).text(), "", true, Page.Tone.STRONG)
                            : "");
        }
        List<List<Object>> rows = new ArrayList<>();
        bill.rows().forEach(row -> rows.add(subject.amounts().worded(bill, row)));
        if (totals.stream().anyMatch(Cell.class::isInstance) && totals.get(0) instanceof String) {
            totals.set(0, new Cell("Total", "", false, Page.Tone.STRONG));
            rows.add(totals);
        }
        return Grid.of(Tables.headings(bill), rows, bill.note());
    }

    Block rows() {
        return rows(subject, design());
    }

    static Block rows(Subject subject, Design design) {
        DesignTable table = DesignTable.of(subject, design);
        return table.rows().isEmpty()
                ? new Block.Text("The design adds nothing.")
                : Grid.of(table.columns().stream().map(Tables::words).toList(), table.rows(), "");
    }
}
