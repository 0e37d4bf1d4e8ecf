package org.relopt.internal.results;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Goal;
import org.relopt.internal.input.Records;

/** Turns the records that are stored forms into trees for {@code Json}. What is empty and optional is left out. */
public final class Documents {
    public static final int FORMAT = 1;

    /** The fields of this component stand among those of the record that holds it. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    public @interface Inline {}

    /** What every stored output starts with. */
    public record Head(int format, String model) {
        public Head(String model) {
            this(FORMAT, model);
        }
    }

    private Documents() {}

    /** A field that is there only when it is true. */
    public static Optional<Boolean> flag(boolean raised) {
        return raised ? Optional.of(true) : Optional.empty();
    }

    /** A field that is there only when it has entries. */
    public static <V> Optional<Map<String, V>> filled(Map<String, V> entries) {
        return entries.isEmpty() ? Optional.empty() : Optional.of(entries);
    }

    public static Map<String, Object> tree(Record document) {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (RecordComponent component : document.getClass().getRecordComponents()) {
            Object value = present(read(component, document));
            if (value != null && component.isAnnotationPresent(Inline.class)) {
                ((Map<?, ?>) plain(value)).forEach((field, item) -> tree.put(field.toString(), item));
            } else if (value != null) {
                tree.put(component.getName(), plain(value));
            }
        }
        return tree;
    }

    private static Object plain(Object value) {
        if (value instanceof Record record) {
            return tree(record);
        }
        if (value instanceof Goal goal) {
            return Records.toTree(goal);
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Documents::plain).toList();
        }
        if (value instanceof Map<?, ?> entries) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            entries.forEach((key, item) -> map.put(key.toString(), item == null ? null : plain(item)));
            return map;
        }
        return value instanceof Enum<?> ? value.toString() : value;
    }

    private static @Nullable Object present(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    private static Object read(RecordComponent component, Record document) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(document);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
