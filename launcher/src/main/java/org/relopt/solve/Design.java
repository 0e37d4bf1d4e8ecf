package org.relopt.solve;

import java.util.List;
import java.util.Map;

/** A design with its metrics. */
public interface Design {
    /** Its rows, as the model's own records. */
    List<? extends Record> rows();

    /**
     * Its rows, typed.
     *
     * @throws ClassCastException if the model's rows are of another type
     */
    default <R extends Record> List<R> rows(Class<R> type) {
        return rows().stream().map(type::cast).toList();
    }

    /** Its rows as maps from field to value, for programs that do not have the model's classes. */
    List<Map<String, Object>> table();

    /** Its metrics, in the model's order. */
    Map<String, Double> metrics();

    /**
     * One metric.
     *
     * @throws IllegalArgumentException if there is none of that name
     */
    default double metric(String name) {
        Double value = metrics().get(name);
        if (value == null) {
            throw new IllegalArgumentException(
                    "There is no metric '" + name + "' among " + metrics().keySet());
        }
        return value;
    }

    /** Whether it meets every limit of the goal. */
    boolean feasible();
}
