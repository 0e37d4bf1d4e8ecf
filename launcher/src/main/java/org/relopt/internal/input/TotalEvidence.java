package org.relopt.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.api.Quantity;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.unit.Amount;
import org.relopt.internal.input.unit.Unit;

/**
 * Weighs whether one row is the total of a run of others. There are three signs: a label, figures that are sums, and a
 * gap where the others have a name or a figure. Any two make a total. Sums alone do only if chance is ruled out.
 */
final class TotalEvidence {
    /** In rising order of certainty. */
    enum Verdict {
        TRUE_ROW,
        DOUBTFUL,
        TOTAL
    }

    /**
     * A row as the columns under watch hold it.
     *
     * @param label the cell with a word such as Total; null if there is none
     * @param carried how many leading names it takes from the row above
     */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(
            int index,
            int number,
            double[] values,
            @Nullable String label,
            int carried,
            List<Cell> cells) {}

    private enum Role {
        NAME,
        /** The first column, if it fills no field: people label their rows there. */
        CAPTION,
        FIGURE,
        RESOURCE,
        OTHER
    }

    /** {@code needed}: no true row is without it. {@code usual}: a true row seldom is, if all others have it. */
    private record Watched(
            Column column,
            Role role,
            boolean needed,
            boolean usual,
            @Nullable Quantity quantity) {}

    private static final int MOST_WATCHED = 64;
    private static final int DIGITS_AT_AN_END = 5;
    private static final int DIGITS_WITHIN = 8;
    private static final Set<Double> YEARS = Set.of(8760.0, 8784.0, 8736.0);
    private static final Set<Double> PERIODS = Set.of(1.0, 24.0, 100.0, 168.0, 365.0, 8760.0, 8784.0, 8736.0);

    private final TableSource source;
    private final RowGroups groups;
    private final List<Watched> watched = new ArrayList<>();
    private final List<Column> labelled = new ArrayList<>();
    private final int names;
    private boolean inTheWhole;
    private int rowsOfTheWhole;

    TotalEvidence(TableSource source, RecordShape shape, RowGroups groups) {
        this.source = source;
        this.groups = groups;
        for (Column column : source.columns()) {
            if (column.texts > column.amounts && labelled.size() < MOST_WATCHED) {
                labelled.add(column);
            }
            if (watched.size() < MOST_WATCHED && (column.field != null || (watched.isEmpty() && column.filled() > 0))) {
                watched.add(watch(column, shape));
            }
        }
        names = (int) watched.stream().filter(each -> each.role() == Role.NAME).count();
    }

    private static Watched watch(Column column, RecordShape shape) {
        if (column.field == null) {
            return new Watched(column, Role.CAPTION, false, false, null);
        }
        Field field = shape.field(column.field);
        boolean needed = field != null && field.required() && shape.standInFor(field.name()) == null;
        if (!column.holdsNumbers(shape)) {
            boolean name = column.holdsNames(shape);
            return new Watched(column, name ? Role.NAME : Role.OTHER, name && needed, false, null);
        }
        if (column.mapKey != null) {
            return new Watched(column, Role.RESOURCE, false, false, null);
        }
        boolean usual = field == null
                || (field.defaultValue().isEmpty() && !field.type().isWhole());
        return new Watched(column, Role.FIGURE, needed, usual, shape.quantity(column.field));
    }

    RowSums newSums() {
        return new RowSums(watched.size());
    }

    Row read(int index, int number, List<Cell> cells) {
        double[] values = new double[watched.size()];
        boolean named = false;
        for (int i = 0; i < values.length; i++) {
            Watched each = watched.get(i);
            Cell cell = each.column().cell(cells);
            boolean figure = each.role() == Role.FIGURE || each.role() == Role.RESOURCE;
            values[i] = cell.isEmpty() || (figure && isDash(cell)) ? RowSums.EMPTY : figure ? value(cell, each) : 0;
            named |= each.role() == Role.NAME && !cell.isEmpty();
        }
        String label = null;
        for (Column column : labelled) {
            // A vendor or a remark with such a word does not label a row that has a name of its own.
            boolean counts = column.field != null || !named;
            label = label == null
                            && counts
                            && TotalWords.isIn(column.cell(cells).text())
                    ? column.cell(cells).text()
                    : label;
        }
        for (int i = 0; label != null && i < values.length; i++) {
            boolean none =
                    Double.isNaN(values[i]) || isDash(watched.get(i).column().cell(cells));
            values[i] = none ? RowSums.EMPTY : values[i];
        }
        int carried = groups.blanks(cells);
        if (carried == 0 && !groups.names().isEmpty()) {
            inTheWhole =
                    TotalWords.namesTheWhole(groups.names().get(0).cell(cells).text());
        }
        rowsOfTheWhole += inTheWhole ? 1 : 0;
        return new Row(index, number, values, label, carried, cells);
    }

    private static boolean isDash(Cell cell) {
        return cell.text().length() == 1 && "-\u2013\u2014".contains(cell.text());
    }

    private double value(Cell cell, Watched each) {
        try {
            if (Numbers.isDecimal(cell.text())) {
                return Numbers.parse(
                        cell.kind() == Cell.Kind.TEXT ? source.plainNumber(cell.text(), each.column()) : cell.text());
            }
            Amount amount = Amount.of(cell.text());
            String number = amount == null || amount.currency() != null ? cell.text() : amount.number();
            String plain = cell.kind() == Cell.Kind.TEXT ? source.plainNumber(number, each.column()) : number;
            double value = Numbers.parse(plain) * (amount == null ? 1 : Math.pow(10, amount.power()));
            Unit unit = amount == null ? null : amount.unit();
            if (unit == null || !unit.known()) {
                return value;
            }
            Unit heading = each.column().headingUnit();
            return heading != null && heading.isLike(unit)
                    ? unit.convert(Numbers.exact(plain), heading).doubleValue()
                    : value * unit.size().doubleValue() / unit.per().doubleValue();
        } catch (InputException notANumber) {
            return Double.NaN;
        }
    }

    /** Whether any figure of the row is the sum of its column. Nearly every row fails this cheap test. */
    boolean hasSum(Row row, RowSums run) {
        // Equal neighbours are common, so the total of one row needs a gap too.
        boolean possible = run.rows() > 1;
        for (int i = 0; !possible && i < watched.size(); i++) {
            possible = row.values()[i] == RowSums.EMPTY;
        }
        for (int i = 0; possible && i < watched.size(); i++) {
            if (row.values()[i] != 0 && run.isSum(i, row.values()[i], true)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Weighs a row against a run of rows.
     *
     * @param atAnEnd whether the row is the table's first or last, and the run is all the others
     */
    Verdict weigh(Row row, RowSums run, boolean atAnEnd) {
        Signs signs = new Signs(row, run);
        if (signs.ownKind || (run.rows() == 0 && !signs.impossible)) {
            return Verdict.TRUE_ROW;
        }
        return row.label() != null ? labelled(signs, run.rows(), atAnEnd) : unlabelled(signs, run.rows(), atAnEnd);
    }

    private Verdict labelled(Signs signs, int rows, boolean atAnEnd) {
        if (signs.impossible || (signs.lacking && !(signs.ownProbability && signs.others > 0))) {
            return Verdict.TOTAL;
        }
        // The more names a row has of its own, the more of its figures must be sums.
        boolean sure = signs.fullyNamed()
                ? signs.allSums() && rows > 1
                : signs.sums > 0 && (names == 0 || signs.others == 0) && (rows > 1 || signs.allSums());
        return sure ? Verdict.TOTAL : signs.sums > 0 || atAnEnd ? Verdict.DOUBTFUL : Verdict.TRUE_ROW;
    }

    private static Verdict unlabelled(Signs signs, int rows, boolean atAnEnd) {
        boolean gap = signs.impossible || (signs.lacking && !signs.fullyNamed());
        if (signs.sums == 0 || signs.completesPeriod) {
            return Verdict.TRUE_ROW;
        }
        if (rows < 2) {
            return gap && signs.allSums() ? Verdict.TOTAL : Verdict.TRUE_ROW;
        }
        if (signs.others > 0) {
            // A last row may hold the system's reliability beside the sum of the costs.
            return atAnEnd && signs.digits > 2 && !signs.fullyNamed() ? Verdict.DOUBTFUL : Verdict.TRUE_ROW;
        }
        if (gap
                || (atAnEnd && signs.wholeName && signs.digits > 2)
                || (signs.unnamed && signs.allSums() && signs.digits > 2)
                || (atAnEnd && signs.wholeYear)) {
            return Verdict.TOTAL;
        }
        if (!signs.allSums() || signs.sums < 2) {
            return atAnEnd && signs.digits > 2 && !signs.fullyNamed() ? Verdict.DOUBTFUL : Verdict.TRUE_ROW;
        }
        if (!signs.fullyNamed() && signs.digits >= (atAnEnd ? DIGITS_AT_AN_END : DIGITS_WITHIN)) {
            return Verdict.TOTAL;
        }
        return atAnEnd || signs.digits >= DIGITS_AT_AN_END ? Verdict.DOUBTFUL : Verdict.TRUE_ROW;
    }

    /** What the columns of a row show against a run. */
    private final class Signs {
        int sums;
        int summaries;
        /** Figures that are neither. */
        int others;

        int digits;
        boolean impossible;
        boolean lacking;
        boolean unnamed;
        /** It fills a column that the run does not, as a row with states does among rows with availabilities. */
        boolean ownKind;

        /** It alone is named as the whole is, such as System. */
        boolean wholeName;

        boolean ownProbability;
        boolean wholeYear;
        /** With this row, and only with it, the durations make up a day, a year or the like. */
        boolean completesPeriod;

        Signs(Row row, RowSums run) {
            boolean anyFigure = false;
            for (int i = 0; i < watched.size(); i++) {
                Watched each = watched.get(i);
                int place = groups.names().indexOf(each.column());
                if (row.values()[i] == RowSums.EMPTY) {
                    gap(each, place >= 0 && place < row.carried(), run.allFill(i));
                } else if (each.role() == Role.FIGURE || each.role() == Role.RESOURCE) {
                    anyFigure = true;
                    figure(each, row, run, i);
                } else {
                    ownKind |= each.role() == Role.OTHER && row.label() == null;
                    wholeName |= place == 0
                            && rowsOfTheWhole == 1
                            && TotalWords.namesTheWhole(
                                    each.column().cell(row.cells()).text());
                }
            }
            // In a list of names, a row without figures lacks nothing.
            ownKind |= !anyFigure && !impossible && !lacking;
        }

        boolean allSums() {
            return sums > 0 && summaries == 0 && others == 0;
        }

        /** Whether it has a group and a name within it, as a part does. */
        boolean fullyNamed() {
            return names > 1 && !unnamed;
        }

        private void gap(Watched each, boolean carried, boolean othersFill) {
            impossible |= each.needed() && !carried;
            lacking |= each.usual() && othersFill;
            unnamed |= (each.role() == Role.NAME || each.role() == Role.CAPTION) && othersFill && !carried;
        }

        private void figure(Watched each, Row row, RowSums run, int i) {
            double value = row.values()[i];
            ownKind |= each.usual() && run.rows() > 0 && run.noneFills(i);
            ownProbability |= each.quantity() == Quantity.SUCCESS_PROBABILITY || each.quantity() == Quantity.RATE;
            if (value == 0 && (run.noneFills(i) || run.sum(i) == 0)) {
                return;
            }
            if (run.isSum(i, value, true)) {
                sums++;
                digits += !run.isSum(i, value, false) ? 1 : run.allAlike(i) ? 1 : RowSums.digits(value);
                if (each.quantity() == Quantity.TIME && Conventions.DURATION.equals(each.column().field)) {
                    wholeYear |= YEARS.contains(value);
                    completesPeriod |= PERIODS.contains(2 * value) && !PERIODS.contains(value) && row.label() == null;
                }
            } else if (each.role() == Role.FIGURE && run.isSummary(i, value)) {
                summaries++;
            } else {
                others++;
            }
        }
    }
}
