package org.relopt.internal.results;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.relopt.solve.Design;

/** A design's rows under the model's column names. A column that no row fills is left out. */
public record DesignTable(List<String> columns, List<List<Object>> rows) {
    public static DesignTable of(Subject subject, Design design) {
        List<Map<String, Object>> table = design.table();
        List<String> columns = Arrays.stream(
                        subject.instance().model().rowType().getRecordComponents())
                .map(RecordComponent::getName)
                .filter(name -> table.isEmpty() || table.stream().anyMatch(row -> row.containsKey(name)))
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (Map<String, Object> row : table) {
            rows.add(columns.stream().map(name -> row.getOrDefault(name, "")).toList());
        }
        return new DesignTable(columns, rows);
    }
}
