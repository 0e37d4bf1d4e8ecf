package org.relopt.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values as people read them. */
public final class Cells {
    private static final int DIGITS = 6;
    private static final int MOST_DIGITS = 16;

    private Cells() {}

    /** A number rounded, a list joined by commas, a boolean as yes or no. */
    public static String show(@Nullable Object value) {
        if (value instanceof Worded number) {
            return number.text();
        }
        if (value instanceof Double number) {
            return number(number);
        }
        return value instanceof Boolean flag ? (flag ? "yes" : "no") : joined(value);
    }

    static String joined(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            StringJoiner joined = new StringJoiner(", ");
            items.forEach(item -> joined.add(String.valueOf(item)));
            return joined.toString();
        }
        return value == null ? "" : value.toString();
    }

    /** Six significant digits, and more where a probability would otherwise hide how far it is from 1. */
    public static String number(double value) {
        int nines = value > 0.9 && value < 1 ? (int) -Math.log10(1 - value) : 0;
        return number(value, Math.max(DIGITS, nines + 3));
    }

    /** So many significant digits, without trailing zeros. The digits before the point are all kept. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-4 && size < 1e15);
        int whole = plain && size >= 1 ? (int) Math.log10(size) + 1 : 0;
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(Math.min(MOST_DIGITS, Math.max(digits, whole))))
                .stripTrailingZeros();
        return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }

    /** Text with its control characters replaced, so that a name cannot steer the terminal or break a line. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int index = 0; index < safe.length(); index++) {
            if (Character.isISOControl(safe.charAt(index))) {
                safe.setCharAt(index, ' ');
            }
        }
        return safe.toString();
    }
}
