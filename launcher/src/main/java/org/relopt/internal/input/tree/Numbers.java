package org.relopt.internal.input.tree;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import org.relopt.api.InputException;

/** Decimal numbers and percentages. Java's own extras (hexadecimal, "1d", NaN, Infinity) are not numbers here. */
public final class Numbers {
    /** The same grammar as a regular expression, for JSON Schema. */
    public static final String PATTERN = "^\\s*[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,4})?\\s*%?\\s*$";

    /** As {@link #PATTERN}, for a number that may have a unit or a currency. Only the reader knows which those are. */
    public static final String AMOUNT_PATTERN = "^\\s*[^0-9]{0,6}[0-9]";

    private static final int LONGEST = 1100;
    private static final int EXACT_DIGITS = 15;
    private static final Set<String> NON_FINITE = Set.of("nan", ".nan", "inf", ".inf", "infinity", "∞");

    private Numbers() {}

    /** Whether the text is a decimal number, with neither spaces nor a percent sign. */
    public static boolean isDecimal(String text) {
        int start = afterSign(text, 0);
        int at = afterDigits(text, start);
        int digits = at - start;
        if (at < text.length() && text.charAt(at) == '.') {
            start = at + 1;
            at = afterDigits(text, start);
            digits += at - start;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            start = afterSign(text, at + 1);
            at = afterDigits(text, start);
            if (at == start || at - start > 4) {
                return false;
            }
        }
        return digits > 0 && at == text.length() && at <= LONGEST;
    }

    /** The finite number that the text stands for; an {@link InputException} if there is none. */
    public static double parse(String text) {
        double quick = parseShort(text);
        if (!Double.isNaN(quick)) {
            return quick;
        }
        double value = isDecimal(text) ? Double.parseDouble(text) : exact(text).doubleValue();
        if (Double.isInfinite(value)) {
            throw new InputException("", Node.quote(text) + " is too large; give a finite number");
        }
        // Adding zero turns -0 into 0.
        return value + 0.0;
    }

    /**
     * NaN unless the text is up to 15 digits with at most a point. They and their power of ten are then exact doubles,
     * so one division rounds correctly (Clinger 1990).
     */
    private static double parseShort(String text) {
        long digits = 0;
        long scale = 0;
        boolean any = false;
        if (text.length() > EXACT_DIGITS) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits = 10 * digits + (letter - '0');
                scale *= 10;
                any = true;
            } else if (letter == '.' && scale == 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        return any ? (double) digits / Math.max(1, scale) : Double.NaN;
    }

    /** The whole number that the text stands for, which lies between {@code -most - 1} and {@code most}. */
    public static long parseWhole(String text, long most) {
        BigDecimal value = exact(text);
        if (value.compareTo(BigDecimal.valueOf(most)) > 0 || value.compareTo(BigDecimal.valueOf(-most - 1)) < 0) {
            throw new InputException("", Node.quote(text) + " is too large; the limit is " + most);
        }
        if (value.scale() > 0 && value.stripTrailingZeros().scale() > 0) {
            throw new InputException("", Node.quote(text) + " is not a whole number; round it");
        }
        return value.longValue();
    }

    /** The shortest text that reads back as the value, with an exponent only where it is very large or small. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15);
        return moderate ? decimal.toPlainString() : Double.toString(value).toLowerCase(Locale.ROOT);
    }

    /** The number that the text stands for, with all of its digits. */
    public static BigDecimal exact(String text) {
        String number = text.strip();
        boolean percent = number.endsWith("%");
        if (percent) {
            number = number.substring(0, number.length() - 1).strip();
        }
        if (!isDecimal(number)) {
            throw new InputException("", Node.quote(text) + " is not a number; " + remedy(number));
        }
        return new BigDecimal(number).scaleByPowerOfTen(percent ? -2 : 0);
    }

    private static String remedy(String text) {
        if (isNonFinite(text)) {
            return "NaN and infinity are refused, so give a finite number";
        }
        return text.contains(",")
                ? "write it with a decimal point and no thousands separator, as in 1200.5"
                : "write one such as 12, 0.98, 98% or 1e-6";
    }

    /** Whether the text is one of the usual spellings of NaN or infinity. */
    public static boolean isNonFinite(String text) {
        return NON_FINITE.contains(text.substring(afterSign(text, 0)).toLowerCase(Locale.ROOT));
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
