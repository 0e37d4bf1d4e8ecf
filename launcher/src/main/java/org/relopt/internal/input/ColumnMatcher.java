package org.relopt.internal.input;

import static org.relopt.internal.input.Conventions.COST;
import static org.relopt.internal.input.Conventions.FAILURE_RATE;
import static org.relopt.internal.input.Conventions.MTTR;
import static org.relopt.internal.input.Conventions.USES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.internal.Spelling;
import org.relopt.error.BadInputException;
import org.relopt.internal.input.ValueType.Kind;

/** Decides which field each column of a table fills. */
final class ColumnMatcher {
    private static final Set<String> REMARKS = Set.of("note", "notes", "comment", "comments", "remark", "remarks");
    private static final int SHORTEST_PART = 4;

    private final TableBody body;
    private final RecordShape shape;
    private final Headings headings;
    private final List<Column> columns;
    private final Set<String> filled = new HashSet<>();
    private final List<Column> presumedResources = new ArrayList<>();
    private boolean lacksVersion;
    private boolean spareRate;

    /** Makes a matcher for a table whose columns have seen all of its rows. */
    ColumnMatcher(TableBody body, RecordShape shape, Headings headings) {
        this.body = body;
        this.shape = shape;
        this.headings = headings;
        columns = body.source.columns();
    }

    /** Sets the field of each column that has one. */
    void match(boolean mayLackVersion) {
        columns.forEach(this::matchByName);
        releaseSpareRate();
        matchCount();
        Field map = openMap();
        Column price = PriceColumn.match(body, shape, headings, map);
        if (price != null) {
            filled.add(price.field);
        }
        for (Column column : columns) {
            if (column.field == null && (!column.heading.isEmpty() || column.filled() > 0)) {
                matchByContent(column, map);
            }
        }
        nameKeys(columns);
        refuseDuplicates(columns);
        refuseMissing(mayLackVersion);
        passOverTheRest();
        for (Column column : presumedResources) {
            // A column such as "Max qty" would otherwise pass for a resource, and its cap be lost without a word.
            body.warn(
                    column,
                    "matches no field and is not in the goal, so it is only totalled as a resource; if that is meant, call it "
                            + USES + "." + column.name + ", or start its name with # to skip it");
        }
    }

    /** Whether the record needs a version that no column gives. */
    boolean lacksVersion() {
        return lacksVersion;
    }

    /** Warns of the columns that neither fill a field nor give another its units. */
    void passOverTheRest() {
        headings.tieUnitColumns(columns);
        for (Column column : columns) {
            boolean unused = column.field == null && !column.serves && !column.isSkipped();
            if (unused && (!column.heading.isEmpty() || column.filled() > 0)) {
                body.warn(column, "skipped, because it matches no field");
            }
        }
    }

    /** A bill of materials calls its units Qty. */
    private void matchCount() {
        Field units = shape.field(Conventions.UNITS);
        List<Column> counts = columns.stream()
                .filter(column -> column.field == null && !column.isSkipped() && Conventions.isCount(column.name))
                .toList();
        if (units != null && !shape.isSupplied(units, filled) && counts.size() == 1) {
            assign(counts.get(0), units.name(), null);
        }
    }

    /** A failure rate beside an MTBF or an availability, or with no repair time, is a column like any other. */
    private void releaseSpareRate() {
        if (!shape.keys().contains(MTTR)
                || shape.field(FAILURE_RATE) != null
                || shape.standInFor(Conventions.RELIABILITY) != null) {
            return;
        }
        Set<String> lives = Set.of(FAILURE_RATE, Conventions.MTBF, Conventions.AVAILABILITY);
        long given = columns.stream()
                .filter(column -> column.field != null && lives.contains(column.field))
                .mapToLong(Column::filled)
                .sum();
        for (Column column : columns) {
            if (FAILURE_RATE.equals(column.field)
                    && (given > body.source.rows() || !filled.contains(MTTR) || headings.metric(column.name) != null)) {
                column.field = null;
                filled.remove(FAILURE_RATE);
                spareRate = true;
            }
        }
    }

    private void matchByName(Column column) {
        String key = column.isSkipped() ? null : shape.keyLike(column.name);
        if (key != null) {
            boolean entry = isMap(key) && !column.unit().isEmpty();
            assign(column, key, entry ? column.unit() : null);
            return;
        }
        for (int i = 1; i < column.name.length() - 1 && !column.isSkipped(); i++) {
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
        if (column.isSkipped()) {
            return;
        }
        boolean remark = column.heading.isEmpty() || REMARKS.contains(Scalars.fold(column.name));
        boolean numeric = !remark && column.numbers > 0 && column.numbers >= column.texts;
        boolean wholeKeys = map != null && map.type().hasWholeKeys();
        boolean expected =
                wholeKeys ? column.name.matches("[-+]?[0-9]+(\\.0+)?") : headings.metric(column.name) != null;
        boolean cost = !wholeKeys && Scalars.fold(column.name).equals(COST) && column.amounts > 0;
        if (map != null && (expected || cost)) {
            assign(column, map.name(), column.name);
            return;
        }
        if (!remark) {
            refuseNearMiss(column, numeric, map);
        }
        if (map != null && numeric && !wholeKeys) {
            assign(column, map.name(), column.name);
            if (map.name().equals(USES) && !Scalars.fold(column.name).equals(COST)) {
                presumedResources.add(column);
            }
        }
    }

    /** Then a column such as "Failure mode" or "Flow rate" is no slip for the failure rate. */
    private boolean needsNoRate() {
        return shape.field(FAILURE_RATE) == null
                && shape.standInFor(Conventions.RELIABILITY) == null
                && (spareRate || !filled.contains(MTTR) || filled.contains(Conventions.MTBF));
    }

    private void refuseNearMiss(Column column, boolean numeric, @Nullable Field map) {
        String typed = Scalars.fold(column.name);
        Map<String, String> absent = new HashMap<>();
        List<String> folded = new ArrayList<>();
        for (String key : shape.keys()) {
            if (!filled.contains(key) && !(numeric && isMap(key)) && !(key.equals(FAILURE_RATE) && needsNoRate())) {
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
            BadInputException refusal =
                    body.refusal(column, "matches no field; " + advice + ", start its name with # to skip it" + entry);
            refusal.initCause(new UnknownFields(List.of(column.heading)));
            throw refusal;
        }
    }

    /** Resources take the goal's spelling, or else lower case. Other keys, such as names of nodes, stay as written. */
    private void nameKeys(List<Column> columns) {
        Set<String> resourceMaps = new HashSet<>(Set.of(USES));
        for (Column column : columns) {
            if (column.field != null && column.mapKey != null && headings.metric(column.mapKey) != null) {
                resourceMaps.add(column.field);
            }
        }
        for (Column column : columns) {
            String key = column.mapKey;
            if (key != null && !key.isEmpty() && resourceMaps.contains(column.field)) {
                String metric = headings.metric(key);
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
                throw body.refusal(column, "is a duplicate of " + first.label() + "; keep one");
            }
        }
    }

    private void refuseMissing(boolean mayLackVersion) {
        for (Field field : shape.fields()) {
            if (shape.isSupplied(field, filled)) {
                continue;
            }
            if (mayLackVersion
                    && field.name().equals(Conventions.VERSION)
                    && field.type().kind() == Kind.TEXT) {
                lacksVersion = true;
                continue;
            }
            StandIn standIn = shape.standInFor(field.name());
            BadInputException refusal = body.source.refusal(
                    body.header.number(),
                    TableSource.NO_COLUMN,
                    "the column " + field.name() + " is missing; add it"
                            + (standIn == null ? "" : ", or " + standIn.phrase()));
            refusal.initCause(new UnknownFields(columns.stream()
                    .filter(column -> !column.isSkipped() && (column.field == null || column.mapKey != null))
                    .map(column -> column.heading)
                    .toList()));
            throw refusal;
        }
    }
}
