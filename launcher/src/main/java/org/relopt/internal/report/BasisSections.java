package org.relopt.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Measure;
import org.relopt.internal.output.Worded;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.Wording;

/** What an answer rests on: the model's assumptions, and the inputs as the model was given them. */
final class BasisSections {
    private static final TableBlocks TABLES = new TableBlocks(150, "the files have all");
    private static final int MOST_COLUMNS = 14;
    private static final int MOST_LISTED = 60;

    /** Converting a unit can leave noise in the last digits. */
    private static final int DIGITS = 12;

    private final Subject subject;

    BasisSections(Subject subject) {
        this.subject = subject;
    }

    /** A page's own sections, followed by these. */
    List<Section> after(List<Section> sections) {
        List<Section> all = new ArrayList<>(sections);
        all.addAll(List.of(assumptions(), inputs()));
        return all;
    }

    private Section assumptions() {
        return new Section(
                "What the model assumes",
                subject.assumptions().isEmpty()
                        ? new Block.Text(
                                "The model '" + subject.model() + "' states no assumptions; see its documentation.")
                        : new Block.Bullets(subject.assumptions()));
    }

    private Section inputs() {
        Table fields = new Table("fields", "", "field", "value");
        fields.add("model", subject.model());
        fields.add("goal", Wording.goal(subject));
        List<Block> lists = new ArrayList<>();
        Records.toBriefTree(subject.instance().fields()).forEach((name, value) -> {
            if (value instanceof List<?> rows && rows.stream().anyMatch(BasisSections::isNested)) {
                lists.addAll(TABLES.titled(table(name, rows), Optional.empty()));
            } else if (!text(value).isEmpty()) {
                fields.add(name, value instanceof Double number ? measure(name).exact(number) : text(value));
            }
        });
        List<String> files =
                subject.instance().files().stream().map(Path::toString).toList();
        String source = files.isEmpty() ? "" : "Read from " + Words.list(files) + ". ";
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Block.Text(
                                source
                                        + "These are the values that the model was given, after any change of units. A field that is not shown has its default.")));
        blocks.addAll(TABLES.of(fields, Optional.empty()));
        blocks.addAll(lists);
        return new Section("The inputs used", blocks);
    }

    private static boolean isNested(@Nullable Object row) {
        return row instanceof Map || row instanceof List;
    }

    private Table table(String list, List<?> items) {
        List<Map<String, Object>> rows =
                items.stream().map(item -> cells(list, item, true)).toList();
        if (columns(rows).size() > MOST_COLUMNS) {
            rows = items.stream().map(item -> cells(list, item, false)).toList();
        }
        List<String> columns = columns(rows);
        Table table = new Table(list, Words.capital(Tables.words(list)), columns.toArray(String[]::new));
        rows.forEach(row -> table.add(
                columns.stream().map(column -> row.getOrDefault(column, "")).toArray()));
        return table;
    }

    /** A column that earlier rows lack stands after its neighbour in the first row that has it. */
    private static List<String> columns(List<Map<String, Object>> rows) {
        List<String> columns = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            int next = 0;
            for (String column : row.keySet()) {
                if (!columns.contains(column)) {
                    columns.add(next, column);
                }
                next = columns.indexOf(column) + 1;
            }
        }
        return columns;
    }

    /** A row's cells by their headings. If {@code spread}, each resource that it uses has a column. */
    private Map<String, Object> cells(String list, Object item, boolean spread) {
        if (!(item instanceof Map<?, ?> row)) {
            return Map.of("members", text(item));
        }
        Map<String, Object> cells = new LinkedHashMap<>();
        row.forEach((field, value) -> {
            if (spread && "uses".equals(field) && value instanceof Map<?, ?> uses) {
                uses.forEach((resource, amount) -> {
                    String name = String.valueOf(resource);
                    cells.put(
                            subject.amounts().measure(name).heading(row.containsKey(name) ? name + " used" : name),
                            cell(amount));
                });
            } else {
                cells.put(measure(list + "." + field).heading(Tables.words(String.valueOf(field))), cell(value));
            }
        });
        return cells;
    }

    private Measure measure(String field) {
        return Measure.of(subject.unitOfField(field));
    }

    private static Object cell(@Nullable Object value) {
        return value instanceof Number number ? new Worded(number.doubleValue(), text(value)) : text(value);
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Map<?, ?> entries) {
            return listed(
                    entries.entrySet().stream()
                            .map(entry -> entry.getKey() + ": " + text(entry.getValue()))
                            .toList(),
                    ", ");
        }
        if (value instanceof Collection<?> items) {
            boolean names = items.stream().allMatch(String.class::isInstance);
            return listed(items.stream().map(BasisSections::text).toList(), names ? ", " : "; ");
        }
        return value instanceof Double number ? Words.number(number, DIGITS) : Cells.show(value);
    }

    private static String listed(List<String> items, String separator) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(separator))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }
}
