package org.relopt.internal.input;

import static org.relopt.internal.input.Conventions.COST;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.unit.Unit;

/** Takes a column such as "Unit price" for the cost that the goal or the record wants and no column has. */
final class PriceColumn {
    private static final Pattern PER = Pattern.compile("(?i)/|\\bper\\b");

    private PriceColumn() {}

    /**
     * Gives that column its field, and returns it; null if there is none.
     *
     * @param map the field that takes the numeric columns with names of their own
     */
    static @Nullable Column match(TableBody body, RecordShape shape, Headings headings, @Nullable Field map) {
        List<Column> columns = body.source.columns();
        Field own = shape.field(COST) != null ? shape.field(COST) : shape.field(Conventions.UNIT_COST);
        Field target = own != null ? own : map;
        if (target == null || !isWanted(target, headings, columns)) {
            return null;
        }
        List<Column> prices = columns.stream()
                .filter(column -> column.field == null && !column.isSkipped() && isPrice(column, own))
                .filter(column -> own != null || headings.metric(column.name) == null)
                .toList();
        if (prices.size() > 1) {
            throw body.refusal(
                    prices.get(1),
                    "may be the cost, and so may " + prices.get(0).label() + "; call the right one "
                            + (own == null ? COST : own.name()));
        }
        if (prices.isEmpty()) {
            return null;
        }
        Column price = prices.get(0);
        price.field = target.name();
        price.mapKey = own == null ? headings.metric(COST) : null;
        return price;
    }

    private static boolean isWanted(Field target, Headings headings, List<Column> columns) {
        if (columns.stream().anyMatch(column -> target.name().equals(column.field) && column.mapKey == null)) {
            return false;
        }
        if (target.type().kind() != ValueType.Kind.MAP) {
            return target.type().isNumber();
        }
        return !target.type().hasWholeKeys()
                && headings.metric(COST) != null
                && columns.stream()
                        .filter(column -> !column.isSkipped())
                        .noneMatch(column -> isCost(column.mapKey == null ? column.name : column.mapKey));
    }

    private static boolean isPrice(Column column, @Nullable Field own) {
        // Beside another cost, such as a fixed one, only a heading that says "unit" is the cost of a unit.
        boolean optional = own != null && !own.required() && !own.name().equals(COST);
        if (optional && !Scalars.fold(column.name).contains("unit")) {
            return false;
        }
        // A price per kW or per year is not what a unit costs.
        Unit unit = column.headingUnit();
        return (unit == null || unit.isMoney() || !PER.matcher(unit.symbol()).find())
                && (isCost(column.name) || Conventions.isPrice(column.name));
    }

    private static boolean isCost(String name) {
        return Scalars.fold(name).equals(COST);
    }
}
