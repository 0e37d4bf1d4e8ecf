package org.relopt.internal.input.table;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.api.InputException;
import org.relopt.internal.input.tree.Node;
import org.relopt.internal.input.tree.Numbers;

/**
 * How one table writes its numbers. Most cells speak for themselves ("0,98", "1,200.5"). One such as "1,200" does not,
 * and is read only if another cell of the table proves what its mark means.
 */
public final class Notation {
    private static final int LONGEST = 100;
    private static final Pattern NUMBER = Pattern.compile(
            "(?<sign>[-+]?)(?<before>\\p{Sc}?) ?(?<digits>[0-9.,][0-9.,' \u2019]*?)(?<power>[eE][-+]?[0-9]+)? ?(?<after>[%\\p{Sc}]?)");
    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}([^0-9])([0-9]{2,3}\\1)*[0-9]{3}");
    private static final int POINT = 1;
    private static final int COMMA = 2;

    private int decimalMarks;
    private int groupMarks;
    private final boolean pointIsUsual;

    /** A number's parts. If it is ambiguous, {@code plain} reads its one mark as the decimal mark. */
    private record Reading(String plain, int decimalMark, int groupMark, boolean ambiguous, String currency) {}

    /** The notation of a table whose cells are separated in this way. Semicolons often go with decimal commas. */
    public Notation(char separator) {
        pointIsUsual = separator != ';';
    }

    /** Whether a cell was meant as a number, even as one that is refused. */
    public static boolean looksNumeric(Cell cell) {
        return (cell.kind() != Cell.Kind.TEXT && cell.kind() != Cell.Kind.DATE && cell.kind() != Cell.Kind.TIME)
                || read(cell.text()) != null
                || cell.isError()
                || Numbers.isNonFinite(cell.text());
    }

    /** The currency sign of a number; empty if it has none. */
    public static String currency(Cell cell) {
        Reading reading = Numbers.isDecimal(cell.text().replace(',', '.')) ? null : read(cell.text());
        return reading == null ? "" : reading.currency();
    }

    /** Notes what a cell proves about the marks. */
    public void observe(Cell cell) {
        Reading reading = cell.kind() == Cell.Kind.TEXT ? read(cell.text()) : null;
        if (reading != null && !reading.ambiguous()) {
            decimalMarks |= reading.decimalMark();
            groupMarks |= reading.groupMark();
        }
    }

    /** Takes in what another column proves. */
    public void add(Notation other) {
        decimalMarks |= other.decimalMarks;
        groupMarks |= other.groupMarks;
    }

    /** The number with a decimal point and no separators. Text that is no number comes back as it is. */
    public String plain(String text) {
        Reading reading = read(text);
        if (reading == null || !reading.ambiguous()) {
            return reading == null ? text : reading.plain();
        }
        int mark = reading.decimalMark();
        boolean groups = (groupMarks & mark) != 0;
        if (!groups && (decimalMarks == mark || (decimalMarks == 0 && mark == POINT && pointIsUsual))) {
            return reading.plain();
        }
        String whole = reading.plain().replace(".", "");
        if (groups && (decimalMarks & mark) == 0) {
            return whole;
        }
        String decimal = reading.plain().replaceFirst("\\.([0-9]{3})", (mark == POINT ? "." : ",") + "$1" + "0");
        throw new InputException(
                "",
                Node.quote(text) + " is ambiguous: its " + (mark == POINT ? "point" : "comma")
                        + " may mark thousands or decimals; write " + whole + " or " + decimal);
    }

    private static @Nullable Reading read(String text) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return null;
        }
        // Nearly every number has one mark at most, and needs no pattern.
        String pointed = text.replace(',', '.');
        if (Numbers.isDecimal(pointed)) {
            int at = pointed.indexOf('.');
            return new Reading(pointed, at < 0 ? 0 : mark(text.charAt(at)), 0, isAmbiguous(pointed), "");
        }
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher parts =
                NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-'));
        // Folding would also turn a power such as 10² into 102.
        return parts.matches() && text.chars().noneMatch(Notation::isFancyDigit) ? read(parts) : null;
    }

    private static boolean isFancyDigit(int letter) {
        return Character.getType(letter) == Character.OTHER_NUMBER;
    }

    private static @Nullable Reading read(Matcher parts) {
        String digits = parts.group("digits");
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        boolean hasFraction = last >= 0 && digits.indexOf(digits.charAt(last)) == last;
        String whole = hasFraction ? digits.substring(0, last) : digits;
        int groupMark = 0;
        Matcher groups = GROUPED.matcher(whole);
        if (groups.matches()) {
            groupMark = mark(groups.group(1).charAt(0));
            whole = whole.replace(groups.group(1), "");
        }
        String power = parts.group("power") == null ? "" : parts.group("power");
        String plain = parts.group("sign") + whole + (hasFraction ? "." + digits.substring(last + 1) : "") + power;
        if (whole.contains(".") || !Numbers.isDecimal(plain)) {
            return null;
        }
        boolean percent = parts.group("after").equals("%");
        // Nobody groups the thousands of a percentage.
        boolean ambiguous = !percent && isAmbiguous(plain);
        return new Reading(
                percent ? plain + "%" : plain,
                hasFraction ? mark(digits.charAt(last)) : 0,
                groupMark,
                ambiguous,
                parts.group("before") + (percent ? "" : parts.group("after")));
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
