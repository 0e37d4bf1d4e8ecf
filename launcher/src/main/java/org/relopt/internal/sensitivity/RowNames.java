package org.relopt.internal.sensitivity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relopt.internal.input.Records;

/** Calls each row of an instance by as few of its names as tell it from the others. */
final class RowNames {
    private final Map<?, ?> tree;
    private final Map<String, List<List<String>>> names = new HashMap<>();

    RowNames(Record fields) {
        tree = (Map<?, ?>) Records.toTree(fields);
    }

    int count(String table) {
        return names(table).size();
    }

    /** As in "pump (split case)" or "demand row 2", for the rows from {@code first} to {@code last}. */
    String of(String table, int first, int last) {
        List<List<String>> all = names(table);
        List<String> own = first < all.size() ? all.get(first) : List.of();
        for (int length = 1; length <= own.size(); length++) {
            List<String> start = own.subList(0, length);
            long sharing = all.stream()
                    .filter(other -> other.size() >= start.size()
                            && other.subList(0, start.size()).equals(start))
                    .count();
            if (sharing == last - first + 1) {
                return own.get(0) + (length == 1 ? "" : " (" + String.join(", ", own.subList(1, length)) + ")");
            }
        }
        return table + " row " + (first + 1) + (own.isEmpty() ? "" : " (" + own.get(0) + ")");
    }

    private List<List<String>> names(String table) {
        return names.computeIfAbsent(
                table,
                key -> tree.get(key) instanceof List<?> rows
                        ? rows.stream().map(RowNames::texts).toList()
                        : List.of());
    }

    private static List<String> texts(Object row) {
        if (!(row instanceof Map<?, ?> fields)) {
            return List.of();
        }
        List<String> texts = fields.values().stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
        // One end does not name a link.
        return fields.get("from") instanceof String from
                        && fields.get("to") instanceof String to
                        && !fields.containsKey("subsystem")
                        && !fields.containsKey("name")
                ? List.of(from + "-" + to, String.valueOf(fields.get("version")))
                        .subList(0, fields.containsKey("version") ? 2 : 1)
                : texts;
    }
}
