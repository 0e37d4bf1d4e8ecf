package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Quantity;
import org.relopt.api.Warning;
import org.relopt.internal.input.tree.Node;

/** Looks through any model's instance for names spelt in two ways, and for units that would be bought for nothing. */
final class InstanceDoubts {
    private final Set<String> resources = new LinkedHashSet<>(List.of(Conventions.COST));
    private final Lookalikes names = new Lookalikes();
    private final List<Warning> warnings = new ArrayList<>();

    private InstanceDoubts(List<String> metrics) {
        resources.addAll(metrics);
    }

    /** The metrics are those that the goal names. */
    static List<Warning> of(Record instance, List<String> metrics) {
        InstanceDoubts search = new InstanceDoubts(metrics);
        search.record(instance, Trail.ROOT);
        search.warnings.addAll(search.names.warnings());
        return search.warnings;
    }

    private void record(Record record, Trail trail) {
        RecordShape shape = RecordShape.of(record.getClass());
        for (int i = 0; i < shape.fields().size(); i++) {
            Field field = shape.fields().get(i);
            Object value = field.type().isNumber() ? null : shape.value(record, i);
            if (value != null) {
                value(value, field, trail.key(field.name()));
            }
        }
    }

    private void value(Object value, Field field, Trail trail) {
        if (value instanceof String name) {
            names.add(name, field, trail);
        } else if (value instanceof Record record) {
            record(record, trail);
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                value(list.get(i), field, trail.index(i));
            }
            if (list.size() > 1 && list.get(0) instanceof Record first) {
                checkPrices(list, RecordShape.of(first.getClass()), trail);
            }
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> {
                Trail entry = trail.key(key.toString());
                value(key, field, entry);
                value(item, field, entry);
            });
        }
    }

    private void checkPrices(List<?> rows, RecordShape shape, Trail trail) {
        List<Integer> maps = new ArrayList<>();
        for (int i = 0; i < shape.fields().size(); i++) {
            Field field = shape.fields().get(i);
            int index = i;
            if (field.type().kind() == ValueType.Kind.MAP && !field.type().hasWholeKeys()) {
                maps.add(i);
            } else if (field.optional() && isPrice(field, shape)) {
                check(rows, shape, trail, field.name(), field.name(), row -> shape.value(row, index) != null);
            }
        }
        for (String resource : maps.isEmpty() ? Set.<String>of() : resources) {
            String path = shape.fields().get(maps.get(0)).name() + "." + resource;
            check(rows, shape, trail, resource, path, row -> {
                for (int map : maps) {
                    if (shape.value(row, map) instanceof Map<?, ?> entries && entries.containsKey(resource)) {
                        return true;
                    }
                }
                return false;
            });
        }
    }

    private static boolean isPrice(Field field, RecordShape shape) {
        return field.type().isNumber()
                && (shape.quantity(field.name()) == Quantity.MONEY
                        || field.name().equals(Conventions.COST)
                        || Conventions.isPrice(field.name()));
    }

    private void check(
            List<?> rows, RecordShape shape, Trail trail, String resource, String path, Predicate<Record> has) {
        if (rows.stream().noneMatch(row -> has.test((Record) row))) {
            return;
        }
        int first = -1;
        int count = 0;
        for (int i = 0; i < rows.size(); i++) {
            Record row = (Record) rows.get(i);
            if (!has.test(row) && isOnOffer(row, shape)) {
                first = count++ == 0 ? i : first;
            }
        }
        if (count > 0) {
            warnings.add(new Warning(
                    Places.join(trail.index(first).toString(), path),
                    name((Record) rows.get(first), shape) + (count == 1 ? " has" : " and " + (count - 1) + " more have")
                            + " no " + resource + " where other rows do, so it counts as 0; give the figure, or write 0"
                            + " if that is meant"));
        }
    }

    /** A row may only describe what is installed: it caps purchases at 0, or gives no cap and uses nothing. */
    private static boolean isOnOffer(Record row, RecordShape shape) {
        Object cap = value(row, shape, Conventions.MAX_UNITS);
        if (cap instanceof Number most) {
            return most.doubleValue() > 0;
        }
        return value(row, shape, Conventions.INSTALLED) == null
                || (value(row, shape, Conventions.USES) instanceof Map<?, ?> uses && !uses.isEmpty());
    }

    private static @Nullable Object value(Record row, RecordShape shape, String name) {
        return shape.field(name) == null ? null : shape.value(row, shape.keys().indexOf(name));
    }

    private static String name(Record row, RecordShape shape) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < shape.fields().size() && names.size() < 2; i++) {
            if (shape.value(row, i) instanceof String name) {
                names.add(name);
            }
        }
        return names.isEmpty() ? "this row" : Node.quote(String.join(" ", names));
    }
}
