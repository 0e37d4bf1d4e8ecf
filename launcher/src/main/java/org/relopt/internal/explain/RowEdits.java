package org.relopt.internal.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.Records;
import org.relopt.internal.output.Cells;

/** The rows that a change takes out of a design and those that it puts in, as maps from field to value. */
public record RowEdits(List<Map<String, Object>> removed, List<Map<String, Object>> added) {
    private static final int MOST_TOLD = 6;
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    public static RowEdits between(List<? extends Record> before, List<? extends Record> after) {
        return new RowEdits(surplus(before, after), surplus(after, before));
    }

    private static List<Map<String, Object>> surplus(List<? extends Record> rows, List<? extends Record> others) {
        Map<Record, Integer> unmatched = new HashMap<>();
        others.forEach(row -> unmatched.merge(row, 1, Integer::sum));
        List<Map<String, Object>> surplus = new ArrayList<>();
        for (Record row : rows) {
            if (unmatched.merge(row, -1, Integer::sum) < 0) {
                Map<String, Object> fields = new LinkedHashMap<>();
                ((Map<?, ?>) Records.toTree(row)).forEach((field, value) -> fields.put(field.toString(), value));
                surplus.add(fields);
            }
        }
        return surplus;
    }

    boolean includes(RowEdits other) {
        return removed.containsAll(other.removed) && added.containsAll(other.added);
    }

    boolean isEmpty() {
        return removed.isEmpty() && added.isEmpty();
    }

    /**
     * As in "pump, version 2: units 3 → 4". A row's first fields say what it is about, so a removed row and
     * an added one that start alike are told as one edit.
     */
    public String describe() {
        List<Map<String, Object>> gone = new ArrayList<>(removed);
        List<Map<String, Object>> come = new ArrayList<>(added);
        List<String> phrases = new ArrayList<>();
        int widest = removed.stream().mapToInt(Map::size).max().orElse(0);
        for (int shared = widest; shared > 0; shared--) {
            for (Map<String, Object> old : List.copyOf(gone)) {
                Map<String, Object> subject = start(old, shared);
                come.stream()
                        .filter(row -> start(row, subject.size()).equals(subject))
                        .findFirst()
                        .ifPresent(row -> {
                            phrases.add(fields(subject) + ": " + differences(old, row));
                            gone.remove(old);
                            come.remove(row);
                        });
            }
        }
        gone.forEach(row -> phrases.add("remove " + fields(row)));
        come.forEach(row -> phrases.add("add " + fields(row)));
        return phrases.stream().limit(MOST_TOLD).collect(Collectors.joining("; "))
                + (phrases.size() > MOST_TOLD ? "; and " + (phrases.size() - MOST_TOLD) + " more" : "");
    }

    private static Map<String, Object> start(Map<String, Object> row, int fields) {
        Map<String, Object> start = new LinkedHashMap<>();
        row.entrySet().stream().limit(fields).forEach(field -> start.put(field.getKey(), field.getValue()));
        return start;
    }

    /** A name in the first field speaks for itself, unless it is as short as "3" or "e12". */
    private static String fields(Map<String, Object> row) {
        StringJoiner fields = new StringJoiner(", ");
        row.forEach((field, value) -> {
            boolean plain = fields.length() == 0
                    && value instanceof String name
                    && WORD.matcher(name).find();
            fields.add((plain ? "" : field + " ") + shown(value));
        });
        return fields.toString();
    }

    private static String differences(Map<String, Object> old, Map<String, Object> row) {
        Set<String> fields = new LinkedHashSet<>(old.keySet());
        fields.addAll(row.keySet());
        return fields.stream()
                .filter(field -> !Objects.equals(old.get(field), row.get(field)))
                .map(field -> field + " " + shown(old.get(field)) + " → " + shown(row.get(field)))
                .collect(Collectors.joining(", "));
    }

    private static String shown(@Nullable Object value) {
        String text = Cells.show(value);
        if (text.isEmpty()) {
            return "none";
        }
        return value instanceof Collection<?> items && items.size() > 1 ? "[" + text + "]" : text;
    }
}
