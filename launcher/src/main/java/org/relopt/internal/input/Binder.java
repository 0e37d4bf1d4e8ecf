package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.Quantity;
import org.relopt.api.TooLargeException;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.ValueType.Kind;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.tree.Source;
import org.relopt.internal.input.tree.Trees;

/** Turns a tree into records. One binder serves one file. */
final class Binder {
    /** Supplies the rows of the table that a value names. */
    interface Tables {
        List<Record> rows(Node.Scalar reference, Class<? extends Record> type, Trail trail, Binder binder);
    }

    private final @Nullable Tables tables;
    private final Conversions conversions;
    private final DataSheet dataSheet;
    private final @Nullable Variation variation;
    private final Places places = new Places();
    private final IdentityHashMap<Field, Object> defaults = new IdentityHashMap<>();
    /** The path of the table's row that is being bound. Messages leave it out, since they name the cell. */
    private Trail tableRow = Trail.ROOT;

    /** A binder for files other than instances and designs: it reads no tables, and takes a bare value for a row. */
    Binder() {
        this(null);
    }

    /** A binder for a design. */
    Binder(@Nullable Tables tables) {
        this(tables, new Conversions(), null, null);
    }

    Binder(
            @Nullable Tables tables,
            Conversions conversions,
            @Nullable Node missionTime,
            @Nullable Variation variation) {
        this.tables = tables;
        this.conversions = conversions;
        this.variation = variation;
        dataSheet = new DataSheet(missionTime, conversions.doubts());
    }

    /** Whether the same table may give other rows at another place. */
    boolean varies() {
        return variation != null;
    }

    /** Binds the row of a table that stands at {@code trail}. */
    Record tableRow(Node.Mapping row, Class<? extends Record> type, Trail trail) {
        Trail outer = tableRow;
        tableRow = trail.after(outer);
        try {
            return record(row, type, Trail.ROOT);
        } finally {
            tableRow = outer;
        }
    }

    Places places() {
        return places;
    }

    <T extends Record> T record(Node node, Class<T> type, Trail trail) {
        return record(node, type, trail, List.of());
    }

    /** Binds a record, passing over the keys that the caller reads itself. */
    <T extends Record> T record(Node node, Class<T> type, Trail trail, List<String> otherKeys) {
        RecordShape shape = RecordShape.of(type);
        if (!(node instanceof Node.Mapping mapping)) {
            String keys = String.join(", ", shape.keys());
            throw node.refusal(trail.toString(), "expected a set of fields (" + keys + "), but found " + node.shown());
        }
        refuseUnknownKeys(mapping, shape, otherKeys, trail);
        List<Field> fields = shape.fields();
        Object[] values = new Object[fields.size()];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = component(mapping, fields.get(i), shape, trail);
            }
            return type.cast(shape.create(values));
        } catch (InputException e) {
            throw places.refusal(node, trail.toString(), e);
        } catch (TooLargeException e) {
            throw new BadInputException(node.place() + ": " + e.getMessage(), e);
        }
    }

    static void refuseUnknownKeys(Node.Mapping node, RecordShape shape, List<String> otherKeys, Trail trail) {
        for (int i = 0; i < node.keys().size(); i++) {
            String key = node.keys().get(i);
            if (!shape.keys().contains(key) && !otherKeys.contains(key)) {
                List<String> known = new ArrayList<>(shape.keys());
                known.addAll(otherKeys);
                Node value = node.values().get(i);
                String advice = value instanceof Node.Null && Numbers.isDecimal(key)
                        ? "a comma ends a value here, so write numbers as in 1200.5"
                        : StandIn.complementAdvice(key, known).orElseGet(() -> Spelling.advice(key, known));
                BadInputException refusal =
                        value.refusal(trail.toString(), "unknown field " + Node.quote(key) + "; " + advice);
                refusal.initCause(new UnknownFields(node.keys().stream()
                        .filter(each -> !known.contains(each))
                        .toList()));
                throw refusal;
            }
        }
    }

    private Object component(Node.Mapping row, Field field, RecordShape shape, Trail trail) {
        StandIn standIn = shape.standInFor(field.name());
        Object value = standIn == null
                ? null
                : dataSheet.probability(row, standIn, shape, (figure, read) -> varied(figure, read, trail));
        Node node = row.get(field.name());
        if (value != null) {
            field.check(value, field.name());
        } else if (node != null) {
            value = value(node, field.type(), field, null, trail.key(field.name()));
            field.checkFilled(value, field.name());
        } else if (field.defaultValue().isPresent()) {
            value = defaultOf(field);
        } else if (!field.optional()) {
            String other = standIn == null ? "" : ", or " + standIn.phrase();
            String meaning = field.doc().isEmpty() ? "" : " (" + field.doc() + ")";
            throw new InputException(field.name(), "is missing; give it" + meaning + other);
        }
        return value == null || field.optional() ? Optional.ofNullable(value) : value;
    }

    private double varied(Figure figure, double value, Trail row) {
        if (variation == null) {
            return value;
        }
        Trail path = (dataSheet.isShared(figure) ? Trail.ROOT : row.after(tableRow)).key(figure.name());
        return variation.apply(path.toString(), Optional.ofNullable(Conventions.quantity(figure.name(), true)), value);
    }

    private Object number(Node.Scalar node, ValueType type, Field field, @Nullable String key, Trail trail) {
        String named = field.words().isEmpty() ? null : word(node, field);
        Object value = Scalars.number(
                named != null ? named : conversions.number(node, field, key, () -> trail.after(tableRow)), type);
        if (variation == null || !(value instanceof Double read)) {
            return value;
        }
        Optional<Quantity> quantity = field.measures()
                .map(Measures::value)
                .or(() -> Optional.ofNullable(
                        Conventions.COST.equals(key) ? Quantity.MONEY : Conventions.quantity(field.name(), false)));
        return variation.apply(trail.after(tableRow).toString(), quantity, read);
    }

    private static @Nullable String word(Node.Scalar node, Field field) {
        String number = field.words().get(node.text().strip().toLowerCase(Locale.ROOT));
        if (number == null && node.text().chars().noneMatch(Character::isDigit)) {
            throw new InputException(
                    "",
                    node.shown() + " is not known; write a number, or "
                            + String.join(" or ", field.words().keySet()));
        }
        return number;
    }

    /** The value of a field that has a default. A default that cannot be read is the plugin's fault. */
    Object defaultOf(Field field) {
        Object value = defaults.get(field);
        if (value == null) {
            String text = field.defaultValue().orElseThrow();
            Node.Scalar node = new Node.Scalar(Source.option("@Default"), 0, 0, text, true);
            boolean fields = field.type().kind() == Kind.MAP || field.type().kind() == Kind.RECORD;
            Node written = !text.isEmpty()
                    ? node
                    : fields
                            ? new Node.Mapping(node, List.of(), List.of())
                            : field.type().kind() == Kind.LIST ? new Node.Sequence(node, List.of()) : node;
            try {
                // A default is in the model's own terms, so it is neither varied nor held against the file's units.
                value = new Binder(tables).value(written, field.type(), field, null, Trail.ROOT.key(field.name()));
            } catch (BadInputException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
            defaults.put(field, value);
        }
        return value;
    }

    /** The rows of a list, or of the table that it names. */
    <R extends Record> List<R> rows(Node node, Class<R> type, Trail trail) {
        List<R> rows = new ArrayList<>();
        if (node instanceof Node.Scalar reference && tables != null) {
            for (Record row : tables.rows(reference, type, trail, this)) {
                rows.add(type.cast(row));
            }
        } else if (node instanceof Node.Sequence list) {
            for (Node item : list.items()) {
                rows.add(record(expandShorthand(item, type), type, trail.index(rows.size())));
            }
        } else {
            throw node.refusal(trail.toString(), "expected a list of rows, but found " + node.shown());
        }
        return Collections.unmodifiableList(rows);
    }

    private Node expandShorthand(Node item, Class<? extends Record> type) {
        RecordShape shape = RecordShape.of(type);
        return tables == null && item instanceof Node.Scalar && shape.hasShorthand()
                ? new Node.Mapping(item, shape.keys().subList(0, 1), List.of(item))
                : item;
    }

    /** {@code key} is that of the map in which the value lies. */
    private Object value(Node written, ValueType type, Field field, @Nullable String key, Trail trail) {
        Node node = written instanceof Node.Scalar cell && cell.source().isFlat() ? unfold(cell, type) : written;
        try {
            Object value = switch (type.kind()) {
                case RECORD -> record(node, type.recordType(), trail);
                case LIST -> list(node, type, field, key, trail);
                case MAP -> map(node, type, field, trail);
                default ->
                    type.isNumber() && node instanceof Node.Scalar scalar
                            ? number(scalar, type, field, key, trail)
                            : Scalars.read(node, type);
            };
            field.check(value, "");
            return value;
        } catch (InputException e) {
            throw places.refusal(node, trail.toString(), e);
        }
    }

    /** The list or the map that one cell or option holds. */
    private static Node unfold(Node.Scalar cell, ValueType type) {
        if (type.kind() != Kind.LIST && type.kind() != Kind.MAP && type.kind() != Kind.RECORD) {
            return cell;
        }
        if (Trees.isBracketed(cell.text())) {
            return Trees.parseWithin(cell);
        }
        if (type.kind() == Kind.LIST) {
            boolean simple = type.element().kind() != Kind.LIST
                    && type.element().innerRecord().isEmpty();
            return simple ? Scalars.split(cell) : cell;
        }
        return cell.text().contains(": ") ? Trees.parseWithin(cell.withText("{" + cell.text() + "}")) : cell;
    }

    private List<?> list(Node node, ValueType type, Field field, @Nullable String key, Trail trail) {
        if (type.isRows()) {
            return rows(node, type.element().recordType(), trail);
        }
        if (!(node instanceof Node.Sequence list)) {
            throw new InputException("", Places.message(Scalars.mismatch(node, type)) + "; write it as [a, b]");
        }
        List<Object> items = new ArrayList<>(list.items().size());
        for (Node item : list.items()) {
            items.add(value(item, type.element(), field, key, trail.index(items.size())));
        }
        return List.copyOf(items);
    }

    private Map<Object, Object> map(Node node, ValueType type, Field field, Trail trail) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw Scalars.mismatch(node, type);
        }
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < mapping.keys().size(); i++) {
            String key = mapping.keys().get(i);
            Object value =
                    value(mapping.values().get(i), type.element(), field, Scalars.canonical(key), trail.key(key));
            if (entries.put(type.hasWholeKeys() ? wholeKey(key) : Scalars.canonical(key), value) != null) {
                throw new InputException(key, "duplicate key " + Node.quote(key) + "; keep one");
            }
        }
        // Most rows have one entry, and the small map takes a tenth of the room.
        return entries.size() > 1 ? Collections.unmodifiableMap(entries) : Map.copyOf(entries);
    }

    private static Integer wholeKey(String key) {
        try {
            return (int) Numbers.parseWhole(key, Integer.MAX_VALUE);
        } catch (InputException e) {
            throw new InputException(key, "the key must be a whole number, but is " + Node.quote(key));
        }
    }
}
