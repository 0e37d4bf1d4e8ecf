package org.relopt.internal.input;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.Quantity;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.unit.Unit;

/** Makes the quantities of one file fit together while it is bound, and remembers their units. */
final class Conversions {
    private final boolean instance;
    private final List<String> metrics;
    private final boolean asRates;
    private final Doubts doubts;
    private final BareHours bareHours = new BareHours();
    private final TimeBase times;
    private final CommonUnit capacities;
    private final CommonUnit money;
    private final Map<String, CommonUnit> resources = new LinkedHashMap<>();
    private final IdentityHashMap<Field, String> paths = new IdentityHashMap<>();
    private final Map<String, Field> fields = new LinkedHashMap<>();

    /** For designs and parameters, which cannot choose a unit: only a field that names its own is converted. */
    Conversions() {
        this(false, List.of(), false, warning -> {});
    }

    /**
     * For an instance whose goal names these metrics.
     *
     * @param asRates whether a meter's amounts are divided by their intervals
     */
    Conversions(List<String> metrics, boolean asRates, Consumer<String> warnings) {
        this(true, metrics, asRates, warnings);
    }

    private Conversions(boolean instance, List<String> metrics, boolean asRates, Consumer<String> warnings) {
        this.instance = instance;
        this.asRates = asRates;
        this.metrics = metrics;
        doubts = new Doubts(warnings);
        times = new TimeBase(doubts);
        capacities = new CommonUnit(doubts);
        money = new CommonUnit(doubts);
    }

    Doubts doubts() {
        return doubts;
    }

    /**
     * A field's number in the unit that the model gets, as plain text.
     *
     * @param key the entry, if the field is a map
     */
    String number(Node.Scalar node, Field field, @Nullable String key, Supplier<Trail> trail) {
        Measures measures = field.measures().orElse(null);
        if (measures == null) {
            return instance && key != null && (Conventions.holdsResources(field) || metrics.contains(key))
                    ? resource(node, field, key)
                    : node.plainNumber();
        }
        Quantity quantity = measures.value();
        boolean fixed = !measures.unit().isEmpty();
        if (quantity == Quantity.PROBABILITY || quantity == Quantity.SUCCESS_PROBABILITY || !(fixed || instance)) {
            return node.plainNumber();
        }
        if (!paths.containsKey(field)) {
            paths.put(field, trail.get().toString().replaceAll("\\[\\d+]", ""));
            fields.put(paths.get(field), field);
        }
        Figure figure = Figure.read(node, field.name(), quantity);
        if (fixed) {
            Unit target = Unit.of(measures.unit());
            bareHours.add(figure, target);
            return fixed(figure, target);
        }
        return switch (quantity) {
            case TIME -> times.time(figure);
            case RATE -> times.rate(figure);
            case CAPACITY -> capacities.add(asRates ? asRate(figure) : figure);
            default -> money.add(figure);
        };
    }

    private Figure asRate(Figure figure) {
        Intervals intervals = Intervals.of(figure);
        return intervals == null ? figure : intervals.rate(figure, Objects.requireNonNull(figure.unit()), doubts);
    }

    private String resource(Node.Scalar node, Field field, String key) {
        if (key.equals(Conventions.COST)) {
            return money.add(Figure.read(node, key, Quantity.MONEY));
        }
        return resources
                .computeIfAbsent(key, name -> new CommonUnit(doubts))
                .add(Figure.read(node, field.name() + "." + key, null));
    }

    private static String fixed(Figure figure, Unit target) {
        Unit unit = figure.unit();
        if (unit != null && !unit.isLike(target)) {
            throw new InputException(
                    "",
                    unit + " is " + unit.kind() + ", and cannot be converted to " + target + "; give " + target.kind());
        }
        return figure.in(target);
    }

    /** Judges the numbers that had no unit, once the whole file is read. */
    Units close() {
        times.close();
        bareHours.close(doubts);
        capacities.close();
        money.close();
        Map<Quantity, Units.Choice> byQuantity = new EnumMap<>(Quantity.class);
        Unit time = times.unit();
        if (time != null) {
            byQuantity.put(Quantity.TIME, new Units.Choice(time, times.converted()));
            byQuantity.put(Quantity.RATE, new Units.Choice(time.rate(), times.converted()));
        }
        put(byQuantity, Quantity.CAPACITY, capacities);
        put(byQuantity, Quantity.MONEY, money);
        Map<String, Units.Choice> byResource = new LinkedHashMap<>();
        put(byResource, Conventions.COST, money);
        resources.forEach((name, figures) -> {
            figures.close();
            put(byResource, name, figures);
        });
        Map<String, String> byField = new LinkedHashMap<>();
        fields.forEach((path, field) -> {
            Measures measures = field.measures().orElseThrow();
            Units.Choice choice = measures.unit().isEmpty()
                    ? byQuantity.get(measures.value())
                    : new Units.Choice(Unit.of(measures.unit()), false);
            if (choice != null) {
                byField.put(path, choice.unit().symbol());
                byQuantity.putIfAbsent(measures.value(), choice);
            }
        });
        return new Units(byQuantity, byResource, byField);
    }

    private static <K> void put(Map<K, Units.Choice> choices, K key, CommonUnit figures) {
        Unit unit = figures.unit();
        if (unit != null && !unit.equals(Unit.SHARE)) {
            choices.put(key, new Units.Choice(unit, figures.converted()));
        }
    }
}
