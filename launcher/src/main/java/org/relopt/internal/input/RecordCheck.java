package org.relopt.internal.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;

/** Holds a record that was built in code to the rules that binding applies to files. */
final class RecordCheck {
    private RecordCheck() {}

    /** Throws an {@link InputException} for the first value that breaks its field's annotations. */
    static void check(Record record, Trail trail) {
        RecordShape shape = RecordShape.of(record.getClass());
        for (int i = 0; i < shape.fields().size(); i++) {
            Field field = shape.fields().get(i);
            Object value = shape.value(record, i);
            if (value != null || !field.optional()) {
                check(value, field, trail.key(field.name()), true);
            }
        }
    }

    private static void check(@Nullable Object value, Field field, Trail trail, boolean whole) {
        if (value == null) {
            throw new InputException(trail.toString(), "is null; give it a value");
        }
        try {
            field.check(value, "");
            if (whole && field.defaultValue().isEmpty()) {
                field.checkFilled(value, "");
            }
        } catch (InputException e) {
            throw new InputException(trail.toString(), Places.message(e));
        }
        if (value instanceof Record inner) {
            check(inner, trail);
        } else if (value instanceof List<?> list) {
            int index = 0;
            for (Object item : list) {
                check(item, field, trail.index(index++), false);
            }
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> check(item, field, trail.key(String.valueOf(key)), false));
        }
    }
}
