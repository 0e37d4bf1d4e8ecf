package org.relopt.internal.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relopt.api.explain.Table;
import org.relopt.internal.results.Documented;
import org.relopt.internal.results.Documents.Inline;
import org.relopt.internal.results.Evaluation;

/** What {@code explain} returns. */
public record ExplainedDesign(Evaluation evaluation, Explanation explanation) implements Documented {
    private record Document(
            @Inline Record evaluation,
            Map<String, StoredTable> tables,
            List<Map<String, @Nullable Object>> importance,
            List<StoredChange> changes,
            int changesExamined,
            boolean changesComplete,
            List<String> omissions) {}

    private record StoredTable(String title, String note, List<Map<String, @Nullable Object>> rows) {}

    private record StoredChange(
            String kind,
            String description,
            @Inline RowEdits edits,
            Map<String, Double> metrics,
            Map<String, Double> differences,
            boolean feasible,
            List<String> missed) {
        static StoredChange of(String kind, Change change) {
            Map<String, Double> metrics = new LinkedHashMap<>();
            Map<String, Double> differences = new LinkedHashMap<>();
            for (Change.Effect effect : change.effects()) {
                metrics.put(effect.metric(), effect.value());
                differences.put(effect.metric(), effect.difference());
            }
            RowEdits edits = change.edits();
            return new StoredChange(
                    kind, edits.describe(), edits, metrics, differences, change.feasible(), change.missed());
        }
    }

    @Override
    public List<String> warnings() {
        return evaluation.warnings();
    }

    @Override
    public Record document() {
        Map<String, StoredTable> tables = new LinkedHashMap<>();
        for (Table table : explanation.tables()) {
            tables.put(table.id(), new StoredTable(table.title(), table.note(), rows(table)));
        }
        Changes changes = explanation.changes();
        return new Document(
                evaluation.document(),
                tables,
                rows(explanation.importanceTable()),
                changes.groups().stream()
                        .flatMap(group -> group.changes().stream().map(change -> StoredChange.of(group.kind(), change)))
                        .toList(),
                changes.examined(),
                changes.complete(),
                explanation.omissions());
    }

    private static List<Map<String, @Nullable Object>> rows(Table table) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            Map<String, @Nullable Object> cells = new LinkedHashMap<>();
            for (int column = 0; column < row.size(); column++) {
                boolean undefined = row.get(column) instanceof Double number && number.isNaN();
                cells.put(table.columns().get(column), undefined ? null : row.get(column));
            }
            rows.add(cells);
        }
        return rows;
    }
}
