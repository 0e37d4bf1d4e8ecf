package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relopt.internal.input.Records;
import org.relopt.solve.Design;

/** A design as the host reports it. */
public record EvaluatedDesign(List<? extends Record> rows, Map<String, Double> metrics, boolean feasible)
        implements Design {
    public EvaluatedDesign {
        rows = List.copyOf(rows);
        metrics = Collections.unmodifiableMap(metrics);
    }

    @Override
    public List<Map<String, Object>> table() {
        List<Map<String, Object>> table = new ArrayList<>();
        for (Record row : rows) {
            Map<String, Object> cells = new LinkedHashMap<>();
            ((Map<?, ?>) Records.toTree(row)).forEach((field, value) -> cells.put(field.toString(), value));
            table.add(cells);
        }
        return table;
    }
}
