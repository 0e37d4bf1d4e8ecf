package org.relopt.internal.explain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relopt.api.explain.Table;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.ResultTrees;

/** The stored form of an explanation. Fields may be added, but never changed or removed. */
public final class ExplanationTree {
    private ExplanationTree() {}

    public static Map<String, Object> of(OpenInstance<?> open, Explanation explanation) {
        Map<String, Object> tree = ResultTrees.evaluation(open.model().id(), open.goal(), explanation.design());
        Map<String, Object> tables = new LinkedHashMap<>();
        explanation.tables().forEach(table -> tables.put(table.id(), table(table)));
        tree.put("tables", tables);
        tree.put("importance", rows(explanation.importanceTable()));
        List<Object> changes = new ArrayList<>();
        for (Changes.Group group : explanation.changes().groups()) {
            group.changes().forEach(change -> changes.add(change(group.kind(), change)));
        }
        tree.put("changes", changes);
        tree.put("changesExamined", explanation.changes().examined());
        tree.put("changesComplete", explanation.changes().complete());
        tree.put("omissions", explanation.omissions());
        return tree;
    }

    private static Map<String, Object> table(Table table) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("title", table.title());
        tree.put("note", table.note());
        tree.put("rows", rows(table));
        return tree;
    }

    private static List<Object> rows(Table table) {
        List<Object> rows = new ArrayList<>();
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

    private static Map<String, Object> change(String kind, Change change) {
        Map<String, Object> metrics = new LinkedHashMap<>();
        Map<String, Object> differences = new LinkedHashMap<>();
        for (Change.Effect effect : change.effects()) {
            metrics.put(effect.metric(), effect.value());
            differences.put(effect.metric(), effect.difference());
        }
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("kind", kind);
        tree.put("description", change.edits().describe());
        tree.put("removed", change.edits().removed());
        tree.put("added", change.edits().added());
        tree.put("metrics", metrics);
        tree.put("differences", differences);
        tree.put("feasible", change.feasible());
        tree.put("missed", change.missed());
        return tree;
    }
}
