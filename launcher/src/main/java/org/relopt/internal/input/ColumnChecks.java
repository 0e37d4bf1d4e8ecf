package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.input.unit.Unit;

/** Looks for columns that fill their fields, but may not mean what they seem to. It serves all tables of a file. */
final class ColumnChecks {
    private static final int MOST_COMPARED = 100;

    /** A column whose unit the model does not let the host convert. */
    private record Undeclared(Unit unit, String place) {}

    private final List<Undeclared> undeclared = new ArrayList<>();

    void check(TableBody body, RecordShape shape) {
        for (Column column : body.source.columns()) {
            Field field = column.field == null ? null : shape.field(column.field);
            if (field == null || column.holdsNames(shape)) {
                continue;
            }
            if (!column.mixedCurrencies.isEmpty()) {
                throw body.refusal(column, "mixes " + column.mixedCurrencies + "; convert its figures to one currency");
            }
            if (column.holdsNumbers(shape)) {
                checkPercentages(body, column, field);
                if (column.mapKey == null && field.measures().isEmpty()) {
                    checkUndeclared(body, column);
                }
            }
        }
    }

    /** A heading with (%) divides by 100, which surprises where the figures are fractions or no probabilities. */
    private static void checkPercentages(TableBody body, Column column, Field field) {
        Unit unit = column.headingUnit();
        if (!column.hasBareFigures || (unit != null && unit.isRate())) {
            return;
        }
        boolean fraction = field.range().filter(range -> range.max() <= 1).isPresent();
        if (!fraction && column.mapKey == null) {
            body.warn(
                    column,
                    "50 is read as 0.5 here; if the figures that go with these are on a scale of 100, remove the % from the heading");
        } else if (!column.hasPercentages) {
            body.warn(
                    column,
                    "no figure is above 1, and 0.98 is read as 0.98% here; if they are fractions, remove the % from the heading");
        }
    }

    private void checkUndeclared(TableBody body, Column column) {
        Unit unit = column.headingUnit();
        if (unit == null || !unit.known() || undeclared.size() == MOST_COMPARED) {
            return;
        }
        undeclared.stream()
                .filter(other -> clash(unit, other.unit()))
                .findFirst()
                .ifPresent(other -> body.warn(
                        column,
                        "is not converted, since the model does not say what it measures; if it meets the figures in "
                                + other.unit() + " (" + other.place() + "), give both in one unit"));
        undeclared.add(new Undeclared(unit, body.source.place(0, column.index)));
    }

    private static boolean clash(Unit one, Unit other) {
        Unit first = one.isRate() ? one.denominator() : one;
        Unit second = other.isRate() ? other.denominator() : other;
        return (first.isLike(second) || (first.isMoney() && second.isMoney())) && !first.isSame(second);
    }
}
