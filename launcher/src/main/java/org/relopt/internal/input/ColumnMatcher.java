package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.ValueType.Kind;

/** Decides which field each column of a table fills. */
final class ColumnMatcher {
    private static final Set<String> REMARKS = Set.of("note", "notes", "comment", "comments", "remark", "remarks");
    private static final int SHORTEST_PART = 4;
    private static final String USES = "uses";

    private final RecordShape shape;
    private final List<String> metrics;
    private final String place;
    private final Consumer<String> warnings;
    private final Set<String> filled = new HashSet<>();
    private final List<Column> presumedResources = new ArrayList<>();

    /**
     * Makes a matcher for one table.
     *
     * @param metrics the names that the goal uses
     * @param place the file and the row of the headings
     */
    ColumnMatcher(RecordShape shape, List<String> metrics, String place, Consumer<String> warnings) {
        this.shape = shape;
        this.metrics = metrics;
        this.place = place;
        this.warnings = warnings;
    }

    /** Sets the field of each column that has one. The columns have seen all of the table's rows. */
    void match(List<Column> columns, int rows) {
        for (Column column : columns) {
            matchByName(column);
        }
        Field map = openMap();
        for (Column column : columns) {
            if (column.field == null && (!column.heading.isEmpty() || column.numbers + column.texts > 0)) {
                matchByContent(column, map);
            }
        }
        nameKeys(columns);
        refuseDuplicates(columns);
        refuseMissing();
        checkUnits(columns);
        for (Column column : columns) {
            checkCells(column, rows);
        }
        for (Column column : presumedResources) {
            // A column such as "Max qty" would otherwise pass for a resource, and its cap be lost without a word.
            warn(
                    column,
                    "matches no field and is not in the goal, so it is only totalled as a resource; if that is meant, call it "
                            + USES + "." + column.name + ", or start its name with # to skip it");
        }
    }

    private void matchByName(Column column) {
        String key = column.heading.startsWith("#") ? null : shape.keyLike(column.name);
        if (key != null) {
            boolean entry = isMap(key) && !column.unit.isEmpty();
            assign(column, key, entry ? column.unit : null);
            return;
        }
        for (int i = 1; i < column.name.length() - 1 && !column.heading.startsWith("#"); i++) {
            String map = i < 100 && ".:_ ".indexOf(column.name.charAt(i)) >= 0
                    ? shape.keyLike(column.name.substring(0, i))
                    : null;
            if (map != null && isMap(map)) {
                // The longest name wins, so "uses by units: volume" is not an entry of uses.
                column.field = map;
                column.mapKey = column.name.substring(i + 1).strip();
            }
        }
        if (column.field != null) {
            filled.add(column.field);
        }
    }

    private void assign(Column column, String field, @Nullable String mapKey) {
        column.field = field;
        column.mapKey = mapKey;
        filled.add(field);
    }

    private boolean isMap(String key) {
        Field field = shape.field(key);
        return field != null && field.type().kind() == Kind.MAP;
    }

    /** The one map to numbers, which takes the numeric columns that match no field. */
    private @Nullable Field openMap() {
        List<Field> maps = new ArrayList<>();
        for (Field field : shape.fields()) {
            if (field.type().kind() == Kind.MAP && field.type().element().isNumber()) {
                maps.add(field);
            }
        }
        return maps.size() == 1 ? maps.get(0) : null;
    }

    private void matchByContent(Column column, @Nullable Field map) {
        if (column.heading.startsWith("#")) {
            return;
        }
        boolean remark = column.heading.isEmpty() || REMARKS.contains(Scalars.fold(column.name));
        boolean numeric = !remark && column.numbers > 0 && column.numbers >= column.texts;
        boolean wholeKeys = map != null && map.type().hasWholeKeys();
        boolean expected = wholeKeys ? column.name.matches("[-+]?[0-9]+(\\.0+)?") : metric(column.name) != null;
        if (map != null && expected) {
            assign(column, map.name(), column.name);
            return;
        }
        if (!remark) {
            refuseNearMiss(column, numeric, map);
        }
        if (map != null && numeric && !wholeKeys) {
            assign(column, map.name(), column.name);
            if (map.name().equals(USES) && !Scalars.fold(column.name).equals("cost")) {
                presumedResources.add(column);
            }
        } else {
            warn(column, "skipped, because it matches no field");
        }
    }

    private void refuseNearMiss(Column column, boolean numeric, @Nullable Field map) {
        String typed = Scalars.fold(column.name);
        Map<String, String> absent = new HashMap<>();
        List<String> folded = new ArrayList<>();
        for (String key : shape.keys()) {
            if (!filled.contains(key) && !(numeric && isMap(key))) {
                absent.put(Scalars.fold(key), key);
                folded.add(Scalars.fold(key));
            }
        }
        Optional<String> meant = Spelling.nearest(typed, folded);
        String firstWord = Scalars.fold(column.name.split("[\\s_/,]", 2)[0]);
        if (meant.isEmpty() && numeric && absent.containsKey(firstWord)) {
            meant = Optional.of(firstWord);
        }
        if (meant.isEmpty() && numeric && typed.length() >= SHORTEST_PART) {
            meant = folded.stream()
                    .filter(key -> key.contains(typed) || (key.length() > SHORTEST_PART && typed.contains(key)))
                    .findFirst();
        }
        if (meant.isPresent()) {
            String entry = map == null || !numeric ? "" : ", or call it " + map.name() + "." + column.name;
            String advice = StandIn.complementAdvice(column.name, absent.values())
                    .map(text -> text + ". Otherwise")
                    .orElse("did you mean " + absent.get(meant.get()) + "? If not");
            throw refusal(column, "matches no field; " + advice + ", start its name with # to skip it" + entry);
        }
    }

    private @Nullable String metric(String name) {
        if (metrics.contains(name)) {
            return name;
        }
        for (String metric : metrics) {
            if (!Scalars.fold(name).isEmpty() && Scalars.fold(metric).equals(Scalars.fold(name))) {
                return metric;
            }
        }
        return null;
    }

    /** Resources take the goal's spelling, or else lower case. Other keys, such as names of nodes, stay as written. */
    private void nameKeys(List<Column> columns) {
        Set<String> resourceMaps = new HashSet<>(Set.of(USES));
        for (Column column : columns) {
            if (column.field != null && column.mapKey != null && metric(column.mapKey) != null) {
                resourceMaps.add(column.field);
            }
        }
        for (Column column : columns) {
            String key = column.mapKey;
            if (key != null && !key.isEmpty() && resourceMaps.contains(column.field)) {
                String metric = metric(key);
                column.mapKey = metric != null
                        ? metric
                        : Character.isLowerCase(key.charAt(0)) ? key : key.toLowerCase(Locale.ROOT);
            }
        }
    }

    private void refuseDuplicates(List<Column> columns) {
        Map<String, Column> byField = new HashMap<>();
        Map<String, Column> byEntry = new HashMap<>();
        for (Column column : columns) {
            if (column.field == null) {
                continue;
            }
            Column first = byField.putIfAbsent(column.field, column);
            if (column.mapKey != null && (first == null || first.mapKey != null)) {
                first = byEntry.putIfAbsent(column.field + "." + column.mapKey, column);
            }
            if (first != null) {
                throw refusal(column, "is a duplicate of " + first.label() + "; keep one");
            }
        }
    }

    private void refuseMissing() {
        for (Field field : shape.fields()) {
            if (!shape.isSupplied(field, filled)) {
                StandIn standIn = shape.standInFor(field.name());
                throw new BadInputException(place + ": the column " + field.name() + " is missing; add it"
                        + (standIn == null ? "" : ", or " + standIn.phrase()));
            }
        }
    }

    /** Units are not converted, which matters where two figures make one probability. */
    private void checkUnits(List<Column> columns) {
        Column time = null;
        List<Column> bareTimes = new ArrayList<>();
        for (Column column : columns) {
            if (column.field == null || shape.field(column.field) != null) {
                continue;
            }
            boolean meanTime = column.field.startsWith("mt");
            if (column.unit.isEmpty()) {
                if (meanTime) {
                    bareTimes.add(column);
                }
            } else if (!meanTime) {
                warn(column, "units are not converted, so give the rate and the mission time in the same one");
            } else if (time != null && !time.timeUnit().equals(column.timeUnit())) {
                throw refusal(column, "has another unit than " + time.label() + "; give both in the same one");
            } else {
                time = column;
            }
        }
        if (time != null) {
            for (Column column : bareTimes) {
                warn(column, "names no unit, so it is taken to have that of " + time.label());
            }
        }
    }

    private void checkCells(Column column, int rows) {
        Field field = column.field == null ? null : shape.field(column.field);
        if (field == null) {
            return;
        }
        if (field.type().kind() == Kind.TEXT) {
            if (!column.lookalikes.isEmpty()) {
                warn(column, column.lookalikes + " count as different names; if they are one, spell them alike");
            }
        } else if (!column.mixedCurrencies.isEmpty()) {
            throw refusal(column, "mixes " + column.mixedCurrencies + "; convert its figures to one currency");
        }
        checkPercentages(column, field);
        int empty = rows - column.numbers - column.texts;
        if (empty > 0 && column.mapKey != null && metrics.contains(column.mapKey)) {
            warn(column, "is empty in " + empty + " of " + rows + " rows, which therefore have no " + column.mapKey);
        }
    }

    /** A heading with (%) divides by 100, which surprises where the figures are fractions or no probabilities. */
    private void checkPercentages(Column column, Field field) {
        if (!column.hasBareFigures || !column.holdsNumbersOf(field)) {
            return;
        }
        boolean fraction = field.range().filter(range -> range.max() <= 1).isPresent();
        if (!fraction && column.mapKey == null) {
            warn(
                    column,
                    "50 is read as 0.5 here; if the figures that go with these are on a scale of 100, remove the % from the heading");
        } else if (!column.hasPercentages) {
            warn(
                    column,
                    "no figure is above 1, and 0.98 is read as 0.98% here; if they are fractions, remove the % from the heading");
        }
    }

    private void warn(Column column, String message) {
        warnings.accept(place + ", " + column.label() + ": " + message);
    }

    private BadInputException refusal(Column column, String message) {
        return new BadInputException(place + ", " + column.label() + ": " + message);
    }
}
