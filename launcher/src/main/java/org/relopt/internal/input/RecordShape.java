package org.relopt.internal.input;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Measures;
import org.relopt.api.NonEmpty;
import org.relopt.api.Quantity;
import org.relopt.api.Range;
import org.relopt.api.Tunable;
import org.relopt.api.Words;

/** All reflection on a record: its fields, its constructor and its accessors. */
final class RecordShape {
    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(type);
        }
    };

    private final List<Field> fields;
    private final List<StandIn> standIns;
    private final List<String> keys;
    private final Map<String, String> keysByFold = new HashMap<>();
    private final List<Method> accessors = new ArrayList<>();
    private final Constructor<?> constructor;

    private RecordShape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] parameters = new Class<?>[components.length];
        List<Field> declared = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < components.length; i++) {
            parameters[i] = components[i].getType();
            declared.add(describe(components[i]));
            names.add(components[i].getName());
            Method accessor = components[i].getAccessor();
            accessor.setAccessible(true);
            accessors.add(accessor);
        }
        fields = List.copyOf(declared);
        standIns = StandIn.of(fields);
        for (StandIn standIn : standIns) {
            standIn.keys().stream().filter(key -> !names.contains(key)).forEach(names::add);
        }
        keys = List.copyOf(names);
        for (String key : keys) {
            keysByFold.putIfAbsent(Scalars.fold(key), key);
        }
        try {
            constructor = type.getDeclaredConstructor(parameters);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
    }

    static RecordShape of(Class<? extends Record> type) {
        return SHAPES.get(type);
    }

    private static Field describe(RecordComponent component) {
        Type type = component.getGenericType();
        boolean optional = false;
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(Optional.class)) {
            optional = true;
            type = generic.getActualTypeArguments()[0];
        }
        Doc doc = component.getAnnotation(Doc.class);
        Default fallback = component.getAnnotation(Default.class);
        return new Field(
                component.getName(),
                ValueType.of(type, component.getDeclaringRecord().getName() + "." + component.getName()),
                doc == null ? "" : doc.value(),
                Optional.ofNullable(component.getAnnotation(Range.class)),
                fallback == null ? Optional.empty() : Optional.of(fallback.value()),
                optional,
                component.isAnnotationPresent(NonEmpty.class),
                Optional.ofNullable(component.getAnnotation(Tunable.class)),
                Optional.ofNullable(component.getAnnotation(Measures.class)),
                words(component.getAnnotation(Words.class)));
    }

    private static Map<String, String> words(@Nullable Words words) {
        Map<String, String> numbers = new LinkedHashMap<>();
        for (String pair : words == null ? new String[0] : words.value()) {
            int at = pair.indexOf('=');
            if (at < 1) {
                throw new IllegalArgumentException("@Words takes a word and its number, as in cold=0, not " + pair);
            }
            numbers.put(pair.substring(0, at).toLowerCase(Locale.ROOT), pair.substring(at + 1));
        }
        return numbers;
    }

    List<Field> fields() {
        return fields;
    }

    /** The keys that a file may use: the fields' names, then those that stand in for one. */
    List<String> keys() {
        return keys;
    }

    /** The key that a heading spells, whatever its case and spacing. */
    @Nullable
    String keyLike(String heading) {
        return keys.contains(heading) ? heading : keysByFold.get(Scalars.fold(heading));
    }

    /** The field of this name; null for a key that only stands in for one. */
    @Nullable
    Field field(String key) {
        int index = keys.indexOf(key);
        return index >= 0 && index < fields.size() ? fields.get(index) : null;
    }

    /** Whether a row with these keys has what a field needs. */
    boolean isSupplied(Field field, Set<String> given) {
        StandIn standIn = standInFor(field.name());
        return !field.required()
                || given.contains(field.name())
                || (standIn != null && standIn.ways().stream().anyMatch(way -> given.contains(way.get(0))));
    }

    /** What a key measures, by its annotation or else by its name; null if neither says. */
    @Nullable
    Quantity quantity(String key) {
        Field field = field(key);
        return field != null && field.measures().isPresent()
                ? field.measures().get().value()
                : keys.contains(key) ? Conventions.quantity(key, field == null) : null;
    }

    @Nullable
    StandIn standInFor(String field) {
        for (StandIn standIn : standIns) {
            if (standIn.field().equals(field)) {
                return standIn;
            }
        }
        return null;
    }

    /** Whether a bare value can stand for the record, because only its first field is required. */
    boolean hasShorthand() {
        return !fields.isEmpty() && fields.stream().skip(1).noneMatch(Field::required);
    }

    Record create(Object[] values) {
        try {
            return (Record) constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw thrownBy(e);
        }
    }

    /** A component's value without its {@code Optional}; null if there is none. */
    @Nullable
    Object value(Record record, int index) {
        try {
            Object value = accessors.get(index).invoke(record);
            return value instanceof Optional<?> optional ? optional.orElse(null) : value;
        } catch (ReflectiveOperationException e) {
            throw thrownBy(e);
        }
    }

    private static RuntimeException thrownBy(ReflectiveOperationException e) {
        Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }
}
