package org.relopt.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Quantity;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.unit.Amount;
import org.relopt.internal.input.unit.Unit;

/** Finds the units of a table's columns that stand elsewhere than in brackets: after a name, below it, or beside it. */
final class Headings {
    private static final int LONGEST = 80;
    private static final Set<String> UNIT_WORDS = Set.of(
            "unit",
            "units",
            "uom",
            "unitofmeasure",
            "einheit",
            "unité",
            "unidad",
            "unità",
            "eenheid",
            "enhet",
            "单位",
            "単位");

    private final RecordShape shape;
    private final List<String> metrics;

    /** The metrics are those that the goal names. */
    Headings(RecordShape shape, List<String> metrics) {
        this.shape = shape;
        this.metrics = metrics;
    }

    /** The goal's spelling of a name; null if the goal does not use it. */
    @Nullable
    String metric(String name) {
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

    /** The key of the record that a heading names, whatever unit follows; null if it names none. */
    @Nullable
    String key(String heading) {
        Column column = new Column(0, heading, ',');
        split(column, List.of());
        return shape.keyLike(column.name);
    }

    /** Splits a heading such as "MTBF hours", "capacity_kw" or "Cost in €", unless another column has that name. */
    void split(Column column, List<Column> all) {
        String heading = column.name;
        if (!column.unit().isEmpty() || heading.length() > LONGEST || isName(heading) || column.isSkipped()) {
            return;
        }
        for (int cut = heading.length() - 1; cut > 0; cut--) {
            char before = heading.charAt(cut - 1);
            char after = heading.charAt(cut);
            boolean boundary = Character.isLetter(before)
                    && (!Character.isLetter(after) || (Character.isLowerCase(before) && Character.isUpperCase(after)));
            String name = heading.substring(0, cut);
            String unit = boundary && isName(name) ? unitAfter(name, heading.substring(cut)) : null;
            // Beside "MTTR max", "MTTR min" is not in minutes.
            if (unit != null && !hasColumn(all, name) && !hasColumn(all, name + "max")) {
                column.name = name;
                column.setUnit(unit);
                return;
            }
        }
    }

    private static boolean hasColumn(List<Column> all, String name) {
        return all.stream()
                .anyMatch(
                        other -> !other.isSkipped() && Scalars.fold(other.name).equals(Scalars.fold(name)));
    }

    private boolean isName(String name) {
        return shape.keyLike(name) != null || metric(name) != null || isCost(name);
    }

    private static boolean isCost(String name) {
        return Conventions.isPrice(name) || Scalars.fold(name).equals(Conventions.COST);
    }

    private @Nullable String unitAfter(String name, String rest) {
        String key = shape.keyLike(name);
        Quantity quantity = key != null ? shape.quantity(key) : isCost(name) ? Quantity.MONEY : null;
        if (key != null && quantity == null) {
            return null;
        }
        String text = bare(rest);
        // In "MTBF / h" the slash only sets the unit off.
        text = quantity != Quantity.RATE && key != null ? text.replaceFirst("^/ ?", "") : text;
        if (quantity == Quantity.PROBABILITY || quantity == Quantity.SUCCESS_PROBABILITY) {
            return text.matches("(?i)(in )?(percent|pct)") ? "%" : null;
        }
        Unit unit = Unit.of(text);
        boolean fits = Figure.fits(unit, quantity) && (quantity == Quantity.RATE || !unit.isRate());
        // "Capacity B" is not in bytes.
        boolean letter = text.matches("[A-VX-Z]") && quantity != Quantity.TIME;
        return unit.known() && fits && !letter ? text : null;
    }

    private static String bare(String rest) {
        return rest.replaceFirst("^[\\s_,:.-]+", "")
                .replaceAll("(?i)(?<=^|_)(per|in)_", "$1 ")
                .replace("_per", " per")
                .replaceFirst("^(Per|In)(?=\\p{Lu})", "$1 ")
                .replace('_', '/');
    }

    /** Takes the unit of a meter's readings from any heading, as in "Power kW", "[kW]" or "Load (MW) avg". */
    static void splitReadings(Column column) {
        Unit given = column.headingUnit();
        if ((given != null && (given.known() || given.isPerTime())) || column.heading.length() > LONGEST) {
            return;
        }
        // The longest run of words that is a unit, the last such. Within a heading, a lone letter is too likely a
        // label.
        String heading = column.heading;
        String best = "";
        for (int start = 0; start < heading.length(); start++) {
            boolean opens = start == 0 || " _,/\n([".indexOf(heading.charAt(start - 1)) >= 0;
            for (int end = heading.length(); opens && end > start; end--) {
                boolean last = end == heading.length();
                if (!last && (" _,\n)]".indexOf(heading.charAt(end)) < 0 || end - start < 2)) {
                    continue;
                }
                String text = bare(heading.substring(start, end))
                        .replaceAll("^[(\\[]|[)\\]]$", "")
                        .strip();
                Unit unit = Unit.of(text);
                boolean level = unit.known() && !unit.isTime() && !unit.isRate() && !unit.isMoney();
                boolean sure =
                        (last && given == null) || (text.length() > 1 && (unit.isPerTime() || text.endsWith("Wh")));
                best = level && sure && text.length() >= best.length() ? text : best;
            }
        }
        if (!best.isEmpty()) {
            column.setUnit(best);
        }
    }

    /** Whether the row under the headings holds units: it has no number, and a unit where a number belongs. */
    boolean isUnitsRow(List<Column> columns, List<Cell> cells) {
        boolean unit = false;
        boolean word = false;
        boolean named = false;
        for (Column column : columns) {
            Cell cell = column.cell(cells);
            String text = cell.text();
            if (cell.isEmpty() || column.isSkipped()) {
                continue;
            }
            boolean known = text.contains("%") || Unit.of(text).known();
            if (Notation.looksNumeric(cell) || (Amount.of(text) != null && !known)) {
                return false;
            }
            String key = shape.keyLike(column.name);
            Field field = key == null ? null : shape.field(key);
            boolean numeric = key == null
                    ? isName(column.name)
                    : field == null || field.type().isNumber();
            unit |= numeric && known && Amount.of(text) == null;
            word |= numeric;
            named |= key != null && !numeric && !text.matches("[-\u2013]|[(\\[].*[)\\]]");
        }
        return unit || (word && !named && columns.stream().noneMatch(column -> isFigure(column.cell(cells))));
    }

    private static boolean isFigure(Cell cell) {
        return Amount.of(cell.text()) != null && !cell.text().matches("1 ?/.*|(10[\\^⁻-]|1[eE]-).*");
    }

    /** Gives a column the unit in the row below its heading, and says whether the two agree. */
    static boolean takeUnit(Column column, Cell cell) {
        String text = cell.text().replaceAll("^[(\\[]|[)\\]]$", "").strip();
        Unit above = column.headingUnit();
        if (text.matches("|[-\u2013\u2014]") || text.equals(column.heading)) {
            return true;
        }
        if (above != null && above.known()) {
            return !Unit.of(text).known() || above.isSame(Unit.of(text));
        }
        column.setUnitBelow(text);
        return true;
    }

    /**
     * Ties each spare column that holds nothing but units to the figures that it belongs to: those that its heading
     * names, or the prices for a currency, or else those on its left.
     */
    void tieUnitColumns(List<Column> columns) {
        for (Column units : columns) {
            if (units.field != null || units.isSkipped() || units.filled() == 0 || units.unitNames < units.filled()) {
                continue;
            }
            String name = units.name.toLowerCase(Locale.ROOT);
            int space = Math.max(name.lastIndexOf(' '), name.lastIndexOf('_'));
            boolean alone = UNIT_WORDS.contains(Scalars.fold(name)) || name.isEmpty();
            String owner = !alone && UNIT_WORDS.contains(name.substring(space + 1)) ? name.substring(0, space) : null;
            for (Column column : columns) {
                String key = column.mapKey == null ? column.field : column.mapKey;
                boolean money = key != null && (isCost(key) || shape.quantity(key) == Quantity.MONEY);
                boolean belongs = owner != null
                        ? Scalars.fold(owner).equals(Scalars.fold(column.name))
                        : units.namesCurrencies ? money : alone && column.index == units.index - 1;
                if (belongs && column.holdsNumbers(shape) && column.unitColumn == null) {
                    column.unitColumn = units;
                    units.serves = true;
                }
            }
        }
    }
}
