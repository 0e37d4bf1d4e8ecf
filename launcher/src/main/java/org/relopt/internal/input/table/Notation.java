package org.relopt.internal.input.table;

import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;
import org.relopt.internal.input.unit.Amount;
import org.relopt.internal.input.unit.Currencies;
import org.relopt.internal.input.unit.Unit;

/**
 * How one table, or one column, writes its numbers. Most cells speak for themselves ("0,98", "1,200.5"). One such as
 * "1,200" does not, and is read only if another cell proves what its mark means, or if it is a sum of money, since
 * prices do not have three decimals.
 */
public final class Notation {
    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}([^0-9])([0-9]{2,3}\\1)*[0-9]{3}");
    private static final Pattern SIGN = Pattern.compile("[^\\p{L}]*\\p{Sc}[^\\p{L}]*");
    private static final int POINT = 1;
    private static final int COMMA = 2;

    private final char separator;
    private int decimalMarks;
    private int groupMarks;
    /** The marks that sums of money suggest are thousands separators. */
    private int moneyMarks;

    /** The marks that are proved to stand before three decimals, as in 0.590. */
    private int thirdPlaceMarks;

    /** A number's parts. If it is ambiguous, {@code plain} reads its one mark as the decimal mark. */
    private record Reading(
            String plain,
            int decimalMark,
            int groupMark,
            boolean ambiguous,
            @Nullable Amount amount) {
        @Nullable
        Unit currency() {
            return amount == null ? null : amount.currency();
        }

        String whole() {
            return plain.replace(".", "");
        }
    }

    /** The notation of a table whose cells are separated in this way. Semicolons often go with decimal commas. */
    public Notation(char separator) {
        this.separator = separator;
    }

    /** A sum of money that stands alone, as in a YAML file or an option, as {@link #plain} gives it. */
    public static String plainMoney(String text) {
        Notation alone = new Notation(',');
        return alone.plain(text, alone, null, doubt -> {});
    }

    /** Whether a cell was meant as a number with at most a currency sign, even as one that is refused. */
    public static boolean looksNumeric(Cell cell) {
        if (cell.kind() != Cell.Kind.TEXT) {
            return cell.kind() != Cell.Kind.DATE && cell.kind() != Cell.Kind.TIME;
        }
        Reading reading = read(cell.text());
        return reading == null
                ? Numbers.isNonFinite(cell.text())
                : reading.amount() == null
                        || reading.amount().isBare()
                        || SIGN.matcher(cell.text()).matches();
    }

    /** Notes what a cell proves about the marks. */
    public void observe(Cell cell, @Nullable Unit columnCurrency) {
        boolean marked = cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0;
        Reading reading = marked && cell.kind() == Cell.Kind.TEXT ? read(cell.text()) : null;
        if (reading == null) {
            return;
        }
        if (!reading.ambiguous()) {
            decimalMarks |= reading.decimalMark();
            groupMarks |= reading.groupMark();
            thirdPlaceMarks |= reading.plain().length() - reading.plain().indexOf('.') > 3 ? reading.decimalMark() : 0;
        } else if (suggestsThousands(reading, reading.currency() == null ? columnCurrency : reading.currency())) {
            moneyMarks |= reading.decimalMark();
        }
    }

    /** Takes in what another column proves. */
    public void add(Notation other) {
        decimalMarks |= other.decimalMarks;
        groupMarks |= other.groupMarks;
        moneyMarks |= other.moneyMarks;
    }

    /**
     * The number with a decimal point, and no separators or currency. Text that is no such number comes back as it is.
     *
     * @param column what the cell's own column proves
     * @param columnCurrency the currency in its heading
     * @param doubts hears of a reading that is likely but not proved
     */
    public String plain(String text, Notation column, @Nullable Unit columnCurrency, Consumer<String> doubts) {
        if (Numbers.isDecimal(text) && !isAmbiguous(text)) {
            return text;
        }
        Reading reading = read(text);
        if (reading == null || (reading.amount() != null && !reading.amount().isBare() && reading.currency() == null)) {
            return text;
        }
        if (!reading.ambiguous()) {
            return reading.plain();
        }
        int mark = reading.decimalMark();
        boolean decimal = (decimalMarks & mark) != 0;
        boolean groups = (groupMarks & mark) != 0;
        Unit currency = reading.currency();
        if (!decimal && groups) {
            return reading.whole();
        }
        if ((column.thirdPlaceMarks & mark) != 0 && !groups && decimalMarks == mark) {
            return reading.plain();
        }
        if (suggestsThousands(reading, currency == null ? columnCurrency : currency)) {
            boolean provedHere = (column.decimalMarks & mark) != 0;
            if (!decimal || (currency != null && mark == COMMA && !provedHere && isPointFirst(reading, currency))) {
                if (currency == null && mark == POINT) {
                    doubts.accept(Node.quote(text) + " is read as " + reading.whole() + ", since it is a price; if its"
                            + " point marks decimals, write " + unambiguous(reading));
                }
                return reading.whole();
            }
            if (mark == POINT && currency != null && !(provedHere && isFirst(reading))) {
                throw ambiguous(text, reading);
            }
            if (!groups && decimalMarks == mark) {
                doubts.accept(readAsDecimal(text, reading));
            }
        } else if (!decimal && (moneyMarks & mark) != 0) {
            return reading.whole();
        }
        if (groups || !(decimalMarks == mark || (decimalMarks == 0 && mark == POINT && separator != ';'))) {
            throw ambiguous(text, reading);
        }
        if (!decimal || (mark == POINT && isMostlyGrouped(reading, columnCurrency))) {
            doubts.accept(readAsDecimal(text, reading));
        }
        return reading.plain();
    }

    /**
     * All but three, whose mark is the usual decimal mark: $1.250, 1,250 € among semicolons, and among commas a plain
     * 1.250 whose currency is only in the heading.
     */
    private boolean suggestsThousands(Reading reading, @Nullable Unit currency) {
        if (currency == null || Currencies.hasThreeDecimals(currency)) {
            return false;
        }
        return reading.decimalMark() == POINT
                ? !isPointFirst(reading, currency) && (separator != ',' || reading.currency() != null)
                : separator != ';' || isPointFirst(reading, currency);
    }

    private static boolean isMostlyGrouped(Reading reading, @Nullable Unit currency) {
        return currency != null && !Currencies.hasThreeDecimals(currency) && !isPointFirst(reading, currency);
    }

    private static boolean isPointFirst(Reading reading, Unit currency) {
        return Currencies.goesWithPoint(currency) && (reading.currency() == null || isFirst(reading));
    }

    private static boolean isFirst(Reading reading) {
        return reading.amount() != null && reading.amount().unitFirst();
    }

    private String readAsDecimal(String text, Reading reading) {
        return Node.quote(text) + " is read as " + unambiguous(reading) + "; if its " + markName(reading)
                + " marks thousands, write " + reading.whole();
    }

    private InputException ambiguous(String text, Reading reading) {
        return new InputException(
                "",
                Node.quote(text) + " is ambiguous; write " + reading.whole() + " if its " + markName(reading)
                        + " marks thousands, or " + unambiguous(reading) + " if it marks decimals");
    }

    private static String markName(Reading reading) {
        return reading.decimalMark() == POINT ? "point" : "comma";
    }

    /** The decimal reading with other than three decimals, and with a mark that does not split the cell. */
    private String unambiguous(Reading reading) {
        String shortest = new BigDecimal(reading.plain()).stripTrailingZeros().toPlainString();
        String text = isAmbiguous(shortest) ? shortest + "0" : shortest;
        return reading.decimalMark() == COMMA && separator != ',' ? text.replace('.', ',') : text;
    }

    private static @Nullable Reading read(String text) {
        // Nearly every number has one mark at most, and needs no pattern.
        String pointed = text.replace(',', '.');
        if (Numbers.isDecimal(pointed)) {
            int at = pointed.indexOf('.');
            return new Reading(pointed, at < 0 ? 0 : mark(text.charAt(at)), 0, isAmbiguous(pointed), null);
        }
        Amount amount = Amount.of(text);
        return amount == null ? null : read(amount);
    }

    private static @Nullable Reading read(Amount amount) {
        boolean percent = amount.number().endsWith("%");
        String number = amount.number().substring(0, amount.number().length() - (percent ? 1 : 0));
        int start = number.startsWith("-") || number.startsWith("+") ? 1 : 0;
        int exponent = Math.max(number.indexOf('e'), number.indexOf('E'));
        int end = exponent < 0 ? number.length() : exponent;
        String digits = number.substring(start, end);
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        boolean hasFraction = last >= 0 && digits.indexOf(digits.charAt(last)) == last;
        String whole = hasFraction ? digits.substring(0, last) : digits;
        int groupMark = 0;
        Matcher groups = GROUPED.matcher(whole);
        if (groups.matches()) {
            groupMark = mark(groups.group(1).charAt(0));
            whole = whole.replace(groups.group(1), "");
        }
        String plain = number.substring(0, start)
                + whole
                + (hasFraction ? "." + digits.substring(last + 1) : "")
                + number.substring(end);
        if (whole.contains(".") || !Numbers.isDecimal(plain)) {
            return null;
        }
        // Nobody groups the thousands of a percentage.
        return new Reading(
                percent ? plain + "%" : plain,
                hasFraction ? mark(digits.charAt(last)) : 0,
                groupMark,
                !percent && isAmbiguous(plain),
                amount);
    }

    /** Whether the point of a plain number stands where a thousands separator could, as in 1.200 but not 0.200. */
    private static boolean isAmbiguous(String plain) {
        int start = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
        int point = plain.length() - 4;
        return point > start
                && point - start <= 3
                && plain.charAt(point) == '.'
                && plain.charAt(start) != '0'
                && plain.indexOf('e') < 0
                && plain.indexOf('E') < 0;
    }

    private static int mark(char letter) {
        return letter == '.' ? POINT : letter == ',' ? COMMA : 0;
    }
}
