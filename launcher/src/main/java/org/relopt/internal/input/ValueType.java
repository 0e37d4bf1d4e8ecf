package org.relopt.internal.input;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a record's component holds, with any {@code Optional} around it taken off. */
public final class ValueType {
    /** The kinds of value that a plugin may declare. */
    public enum Kind {
        TEXT,
        INT,
        LONG,
        DOUBLE,
        BOOLEAN,
        ENUM,
        RECORD,
        LIST,
        MAP
    }

    private static final Map<Class<?>, Kind> SIMPLE = Map.of(
            String.class, Kind.TEXT,
            int.class, Kind.INT,
            Integer.class, Kind.INT,
            long.class, Kind.LONG,
            Long.class, Kind.LONG,
            double.class, Kind.DOUBLE,
            Double.class, Kind.DOUBLE,
            boolean.class, Kind.BOOLEAN,
            Boolean.class, Kind.BOOLEAN);

    private final Kind kind;
    private final Class<?> javaType;
    private final @Nullable ValueType element;

    private ValueType(Kind kind, Class<?> javaType, @Nullable ValueType element) {
        this.kind = kind;
        this.javaType = javaType;
        this.element = element;
    }

    /** The type of a declaration; an {@link IllegalArgumentException} if files cannot be bound to it. */
    static ValueType of(Type type, String owner) {
        if (type instanceof Class<?> plain) {
            Kind kind = plain.isRecord() ? Kind.RECORD : plain.isEnum() ? Kind.ENUM : SIMPLE.get(plain);
            if (kind != null) {
                return new ValueType(kind, plain, null);
            }
        } else if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                return listOf(of(arguments[0], owner));
            }
            if (generic.getRawType().equals(Map.class)
                    && (arguments[0].equals(String.class) || arguments[0].equals(Integer.class))) {
                return new ValueType(Kind.MAP, (Class<?>) arguments[0], of(arguments[1], owner));
            }
        }
        throw new IllegalArgumentException(owner + " has the type " + type.getTypeName()
                + ", which cannot be read from a file; see the documentation of the package org.relopt.api");
    }

    static ValueType listOf(ValueType element) {
        return new ValueType(Kind.LIST, List.class, element);
    }

    public Kind kind() {
        return kind;
    }

    /** The type of a list's items or a map's values. */
    public ValueType element() {
        return Objects.requireNonNull(element);
    }

    /** The class of a record. */
    public Class<? extends Record> recordType() {
        return javaType.asSubclass(Record.class);
    }

    /** The record that this type is, or holds in lists or maps. */
    public Optional<Class<? extends Record>> innerRecord() {
        if (element != null) {
            return element.innerRecord();
        }
        return kind == Kind.RECORD ? Optional.of(recordType()) : Optional.empty();
    }

    /** Whether a map's keys are whole numbers. */
    public boolean hasWholeKeys() {
        return kind == Kind.MAP && javaType == Integer.class;
    }

    public boolean isWhole() {
        return kind == Kind.INT || kind == Kind.LONG;
    }

    public boolean isNumber() {
        return isWhole() || kind == Kind.DOUBLE;
    }

    /** Whether this is a list of records, which a table can supply. */
    public boolean isRows() {
        return kind == Kind.LIST && element().kind == Kind.RECORD;
    }

    /** The constants of an enum, as users type them. */
    public List<String> choices() {
        List<String> choices = new ArrayList<>();
        for (Object constant : constants()) {
            choices.add(spelling((Enum<?>) constant));
        }
        return choices;
    }

    Object[] constants() {
        return javaType.getEnumConstants();
    }

    /** AT_LEAST is at-least, unless its {@code toString} spells it atLeast. */
    static String spelling(Enum<?> constant) {
        String own = constant.toString();
        if (own.matches("[a-z]+[A-Z][a-zA-Z]*")
                && !own.equals(constant.name())
                && Scalars.fold(own).equals(Scalars.fold(constant.name()))) {
            return own;
        }
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The type in a user's words. */
    @Override
    public String toString() {
        return switch (kind) {
            case TEXT -> "text";
            case INT, LONG -> "whole number";
            case DOUBLE -> "number";
            case BOOLEAN -> "true or false";
            case ENUM -> String.join(" | ", choices());
            case RECORD -> "set of fields";
            case LIST -> isRows() ? "list of rows" : "list of " + element().plural();
            case MAP ->
                "map from " + (hasWholeKeys() ? "whole numbers" : "names") + " to "
                        + element().plural();
        };
    }

    private String plural() {
        return switch (kind) {
            case TEXT -> "names";
            case BOOLEAN, ENUM -> toString();
            case INT, LONG, DOUBLE -> this + "s";
            case RECORD, LIST, MAP -> toString().replaceFirst(" ", "s ");
        };
    }
}
