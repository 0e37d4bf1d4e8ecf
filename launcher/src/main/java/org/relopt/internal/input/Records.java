package org.relopt.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.relopt.api.Goal;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.tree.Limits;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Source;
import org.relopt.internal.input.tree.Trees;

/** Converts between records and what users write. */
public final class Records {
    private Records() {}

    /**
     * Binds parameters that were given as text.
     *
     * @param owner whose parameters they are, for messages
     */
    public static <P extends Record> P bindParameters(Class<P> type, Map<String, String> values, String owner) {
        Source source = Source.option("parameters of " + owner);
        List<String> known = RecordShape.of(type).keys();
        List<Node> nodes = new ArrayList<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            if (!known.contains(entry.getKey())) {
                throw new BadInputException(owner + " has no parameter " + Node.quote(entry.getKey()) + "; "
                        + Spelling.advice(entry.getKey(), known));
            }
            nodes.add(new Node.Scalar(source, 0, 0, entry.getValue(), true));
        }
        return new Binder()
                .record(new Node.Mapping(source, 0, 0, List.copyOf(values.keySet()), nodes), type, Trail.ROOT);
    }

    /** Reads a JSON or YAML file. In a list, a bare value stands for a record that requires only its first field. */
    public static <T extends Record> T read(Path file, Class<T> type, Consumer<String> warnings) {
        return Limits.withinMemory(
                file.toString(),
                () -> new Binder().record(Trees.read(file, warnings), type, Trail.ROOT, List.of("$schema")));
    }

    /** A record, a goal or a value as maps, lists, strings, numbers and booleans that bind to an equal one. */
    public static Object toTree(Object value) {
        return tree(value, false);
    }

    /** As {@link #toTree}, without the fields that have their default. */
    public static Map<String, Object> toBriefTree(Record record) {
        return recordTree(record, true);
    }

    /** A field's default as a tree. */
    public static Optional<Object> defaultOf(Field field) {
        return field.defaultValue().map(text -> toTree(new Binder().defaultOf(field)));
    }

    private static Object tree(Object value, boolean brief) {
        if (value instanceof Record record) {
            return recordTree(record, brief);
        }
        if (value instanceof Goal goal) {
            return toBriefTree(GoalFields.of(goal));
        }
        if (value instanceof Collection<?> items) {
            List<Object> list = new ArrayList<>(items.size());
            for (Object item : items) {
                list.add(tree(item, brief));
            }
            return list;
        }
        if (value instanceof Map<?, ?> entries) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                Object item =
                        entry.getValue() instanceof Optional<?> optional ? optional.orElse(null) : entry.getValue();
                if (item != null) {
                    map.put(entry.getKey().toString(), tree(item, brief));
                }
            }
            return map;
        }
        return value instanceof Enum<?> constant ? ValueType.spelling(constant) : value;
    }

    private static Map<String, Object> recordTree(Record record, boolean brief) {
        RecordShape shape = RecordShape.of(record.getClass());
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < shape.fields().size(); i++) {
            Object value = shape.value(record, i);
            Field field = shape.fields().get(i);
            if (value != null
                    && !(brief && field.defaultValue().isPresent() && value.equals(new Binder().defaultOf(field)))) {
                map.put(field.name(), tree(value, brief));
            }
        }
        return map;
    }

    /** A JSON or YAML file as maps, lists, strings, booleans, longs and doubles. Keys with null are left out. */
    public static Object readTree(Path file) {
        return Limits.withinMemory(file.toString(), () -> Trees.plain(Trees.read(file, warning -> {})));
    }

    /** JSON text in the form that {@link #readTree} gives. */
    public static Object parseTree(String json) {
        return Trees.plain(Trees.parse("text.json", json));
    }

    /** The components of a record, in order. */
    public static List<Field> fields(Class<? extends Record> type) {
        return RecordShape.of(type).fields();
    }
}
