package org.relopt.internal.input;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.internal.input.table.Cell;
import org.relopt.internal.input.table.Notation;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.unit.Amount;
import org.relopt.internal.input.unit.Remarks;
import org.relopt.internal.input.unit.Unit;

/** One column of a table: its heading, what a first pass finds in its cells, and the field that it fills. */
final class Column {
    private static final Pattern FRACTION = Pattern.compile("0?[.,][0-9]+|0|1([.,]0*)?");
    private static final Pattern PERCENT = Pattern.compile("(?i)%|^(percent|pct)\\b");

    final int index;
    final String heading;
    /** The heading without its unit: "Cost" for "Cost (USD)". */
    String name;

    final Notation notation;
    int numbers;
    int texts;
    /** How many of the texts are a number with a unit. */
    int amounts;
    /** How many of the texts are nothing but a unit or a currency. */
    int unitNames;
    /** Whether some figure could not be a fraction: it is above 1, or is marked as a percentage. */
    boolean hasPercentages;
    /** Whether some figure is not marked as a percentage. */
    boolean hasBareFigures;
    /** Two currencies in the column, in words; empty if it has at most one. */
    String mixedCurrencies = "";

    /** The key of the row that it fills; null if it is skipped. */
    @Nullable
    String field;
    /** The entry that it fills, if the field is a map. */
    @Nullable
    String mapKey;
    /** The column that gives each of its cells a unit. */
    @Nullable
    Column unitColumn;
    /** Null unless it holds a meter's readings. */
    @Nullable
    Intervals intervals;

    /** Whether it fills no field, but serves another column. */
    boolean serves;

    /** Whether the first of its units is a currency. */
    boolean namesCurrencies;

    private String unit = "";
    private @Nullable Unit headingUnit;
    private boolean percent;
    private @Nullable Unit currency;

    Column(int index, String written, char separator) {
        this.index = index;
        notation = new Notation(separator);
        // East Asian keyboards type full-width brackets.
        heading = Scalars.canonical(written).replace('\uFF08', '(').replace('\uFF09', ')');
        int open = openingBracket(heading);
        if (open > 0) {
            name = heading.substring(0, open).strip();
            setUnit(heading.substring(open + 1, heading.length() - 1).strip());
        } else {
            setUnit(heading.length() > 1 && heading.endsWith("%") ? "%" : "");
            name = heading.substring(0, heading.length() - unit.length()).strip();
        }
    }

    /** Where the bracket that ends a heading opens, so that a unit may hold brackets too; -1 if none ends it. */
    private static int openingBracket(String heading) {
        int depth = 0;
        for (int i = heading.length() - 1; i >= 0 && (depth > 0 || i == heading.length() - 1); i--) {
            char letter = heading.charAt(i);
            depth += letter == ')' || letter == ']' ? 1 : letter == '(' || letter == '[' ? -1 : 0;
            if (depth == 0 && (letter == '(' || letter == '[')) {
                return i;
            }
        }
        return -1;
    }

    /** The unit as the heading writes it; empty if there is none. */
    String unit() {
        return unit;
    }

    void setUnit(String text) {
        unit = text;
        setUnitBelow(text);
    }

    /** A unit that is not part of the heading, and so is never the key of a map. */
    void setUnitBelow(String text) {
        percent = PERCENT.matcher(text).find();
        if (percent) {
            // The cells are divided by 100 as they are read, which leaves "per year" of "% per year".
            Unit rest = Unit.of(PERCENT.matcher(text).replaceFirst("").strip());
            headingUnit = rest.isRate() ? rest : Unit.SHARE;
        } else {
            headingUnit = text.isEmpty() || text.equals("-") ? null : Remarks.unitAmong(text);
        }
    }

    @Nullable
    Unit headingUnit() {
        return headingUnit;
    }

    /** The currency of its heading, unless that counts thousands or millions. */
    @Nullable
    Unit headingCurrency() {
        return headingUnit != null && headingUnit.isPlainMoney() ? headingUnit : null;
    }

    boolean isPercent() {
        return percent;
    }

    boolean isSkipped() {
        return heading.startsWith("#");
    }

    int filled() {
        return numbers + texts;
    }

    /** Whether its cells are read as numbers. */
    boolean holdsNumbers(RecordShape shape) {
        Field filled = field == null ? null : shape.field(field);
        return filled == null
                ? field != null
                : (mapKey == null ? filled.type() : filled.type().element()).isNumber();
    }

    /** Whether its cells are read as single names. */
    boolean holdsNames(RecordShape shape) {
        Field filled = field == null ? null : shape.field(field);
        return filled != null && filled.type().kind() == ValueType.Kind.TEXT;
    }

    Cell cell(List<Cell> row) {
        return index < row.size() ? row.get(index) : Cell.EMPTY;
    }

    void observe(Cell cell) {
        boolean plain = Numbers.isDecimal(cell.text());
        Amount amount = plain ? null : Amount.of(cell.text());
        Unit named = amount == null ? null : amount.unit();
        boolean word = !plain
                && amount == null
                && cell.kind() == Cell.Kind.TEXT
                && Character.isLetter(cell.text().charAt(0));
        if (plain || (word ? Numbers.isNonFinite(cell.text()) : Notation.looksNumeric(cell))) {
            numbers++;
            observePercentage(cell);
        } else {
            unitNames += unitNames == texts && Unit.of(cell.text()).known() ? 1 : 0;
            namesCurrencies |=
                    texts == 0 && unitNames == 1 && Unit.of(cell.text()).isMoney();
            texts++;
            if (amount == null || (named != null && !named.known())) {
                return;
            }
            amounts++;
        }
        notation.observe(cell, headingCurrency());
        if (named != null && named.isMoney()) {
            currency = currency == null ? named : currency;
            mixedCurrencies = named.isLike(currency) ? mixedCurrencies : currency + " and " + named;
        }
    }

    private void observePercentage(Cell cell) {
        if (percent) {
            boolean marked = cell.kind() == Cell.Kind.PERCENTAGE || cell.text().endsWith("%");
            hasBareFigures |= !marked;
            hasPercentages |= marked || !FRACTION.matcher(cell.text()).matches();
        }
    }

    /** The column as a message names it. */
    String label() {
        String shown = Node.quote(heading);
        return "column " + Cell.letters(index)
                + (heading.isEmpty() ? "" : " (" + shown.substring(1, shown.length() - 1) + ")");
    }
}
