package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Change;
import org.relopt.internal.explain.Changes;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.Importance;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Measure;
import org.relopt.internal.report.Grid.Cell;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.results.Amounts;
import org.relopt.internal.results.DesignTables;
import org.relopt.internal.results.Subject;

/** The findings of {@code explain} as charts and tables. */
final class ExplanationSections {
    private static final int MOST_POINTS = 2000;
    private static final int MOST_NAMED_BARS = 15;

    private final Subject subject;
    private final Amounts amounts;
    private final TableBlocks tables;

    private ExplanationSections(Subject subject) {
        this.subject = subject;
        amounts = subject.amounts();
        tables = new TableBlocks(16, "relopt explain --json has all", amounts::worded);
    }

    static List<Section> of(Subject subject, Explanation explanation) {
        return new ExplanationSections(subject).sections(explanation);
    }

    private List<Section> sections(Explanation explanation) {
        List<Block> findings = new ArrayList<>();
        explanation.tables().forEach(table -> findings.addAll(tables.titled(table, plot(table))));
        return List.of(
                new Section("How it behaves", findings),
                new Section("Which parts matter most", importance(explanation)),
                new Section("What a single change would bring", changes(explanation.changes())),
                new Section("Left out", Block.paragraphs(explanation.omissions())));
    }

    private Optional<Plot> plot(Table table) {
        List<Integer> columns = drawnColumns(table);
        boolean bars = table.chart() == Table.Chart.BARS;
        if (table.chart() == Table.Chart.NONE
                || table.rows().size() < 2
                || columns.isEmpty()
                || !(bars || isNumeric(table, 0))) {
            return Optional.empty();
        }
        List<String> headings = Tables.headings(table);
        String kind = table.chart().name().toLowerCase(Locale.ROOT);
        List<Measure> measures = columns.stream()
                .map(column -> amounts.measure(table, table.columns().get(column)))
                .distinct()
                .toList();
        List<List<Object>> rows = drawnRows(table, columns.get(0));
        String some = bars && rows.size() < table.rows().size() ? ", the largest " + rows.size() : "";
        Plot plot = new Plot(
                kind,
                headings.get(0),
                bars ? Measure.PLAIN : amounts.measure(table, table.columns().get(0)),
                (columns.size() == 1 ? headings.get(columns.get(0)) : "") + some,
                measures.size() == 1 ? measures.get(0) : Measure.PLAIN);
        if (bars) {
            List<String> names =
                    rows.stream().map(row -> Cells.show(row.get(0))).toList();
            if (hasNamedBars(table)) {
                plot.rows(names, 12 + 12 * columns.size());
            } else {
                plot.with("names", names);
            }
        }
        for (int column : columns) {
            plot.series(
                    headings.get(column),
                    rows.stream()
                            .map(row -> bars ? row.get(column) : List.of(row.get(0), row.get(column)))
                            .toList());
        }
        return Optional.of(plot);
    }

    /** Names of more than a few letters take a row each. */
    private static boolean hasNamedBars(Table table) {
        return table.chart() == Table.Chart.BARS
                && table.rows().stream().anyMatch(row -> Cells.show(row.get(0)).length() > 5);
    }

    /** Of too many bars or stems the tallest are drawn, since thinning them evenly could drop the peak. */
    private static List<List<Object>> drawnRows(Table table, int column) {
        List<List<Object>> rows = table.rows();
        if (table.chart() == Table.Chart.LINE || table.chart() == Table.Chart.STEPS) {
            return Tables.spread(rows, MOST_POINTS);
        }
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        row -> -((Number) rows.get(row).get(column)).doubleValue()))
                .limit(hasNamedBars(table) ? 2 * MOST_NAMED_BARS : MOST_POINTS)
                .sorted()
                .map(rows::get)
                .toList();
    }

    /** A probability and its complement would flatten each other, and say the same. */
    private static List<Integer> drawnColumns(Table table) {
        List<Integer> columns = new ArrayList<>();
        IntStream.range(1, table.columns().size())
                .filter(column -> isNumeric(table, column)
                        && table.series().contains(table.columns().get(column)))
                .forEach(column -> {
                    if (columns.stream().noneMatch(earlier -> sumToOne(table, earlier, column))) {
                        columns.add(column);
                    }
                });
        return columns;
    }

    private static boolean isNumeric(Table table, int column) {
        return table.rows().stream().allMatch(row -> row.get(column) instanceof Number);
    }

    private static boolean sumToOne(Table table, int first, int second) {
        return table.rows().stream()
                .mapToDouble(row -> ((Number) row.get(first)).doubleValue() + ((Number) row.get(second)).doubleValue())
                .allMatch(sum -> Math.abs(sum - 1) < 1e-6);
    }

    private List<Block> importance(Explanation explanation) {
        if (explanation.importance().isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(tables.of(explanation.importanceTable(), Optional.empty()));
        List<Importance> leading = explanation.importance().stream()
                .filter(part -> part.criticality() > 0)
                .limit(MOST_NAMED_BARS)
                .toList();
        if (leading.size() > 1) {
            blocks.add(
                    1,
                    new Plot("bars", "part", "criticality")
                            .rows(leading.stream().map(Importance::part).toList(), 24)
                            .series(
                                    "criticality",
                                    leading.stream()
                                            .map(Importance::criticality)
                                            .toList()));
        }
        return blocks;
    }

    private List<Block> changes(Changes changes) {
        if (changes.examined() == 0) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Text(changes.summary())));
        boolean limited = !subject.goal().limits().isEmpty();
        for (Changes.Group group : changes.groups()) {
            List<String> columns = new ArrayList<>(List.of("change"));
            group.changes().get(0).effects().forEach(effect -> columns.add(Tables.words(effect.metric())));
            if (limited) {
                columns.add("limits");
            }
            blocks.add(new Block.Heading(Prose.of(subject, group.title())));
            blocks.add(Grid.of(
                    columns,
                    group.changes().stream().map(change -> row(change, limited)).toList(),
                    ""));
        }
        return blocks;
    }

    private List<Cell> row(Change change, boolean limited) {
        List<Cell> row = new ArrayList<>(List.of(new Cell(change.edits().describe(), "", false, Tone.LEADING)));
        for (Change.Effect effect : change.effects()) {
            Tone tone = change.missed().contains(effect.metric()) ? Tone.BAD : Tone.PLAIN;
            row.add(new Cell(
                    amounts.of(effect.metric(), effect.value()).text(),
                    amounts.change(effect.metric(), effect.difference()).text(),
                    true,
                    tone));
        }
        if (limited) {
            row.add(Cell.verdict(change.feasible() ? DesignTables.MET : DesignTables.NOT_MET, change.feasible()));
        }
        return row;
    }
}
