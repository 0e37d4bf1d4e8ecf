package org.relopt.internal.output;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes numbers of one kind for people, with their unit and commas between the thousands.
 *
 * @param unit such as "kWh" or "£", or nothing
 * @param percent whether it writes a probability as a percentage
 */
public record Measure(String unit, boolean percent) {
    public static final Measure PLAIN = of("");
    public static final Measure PERCENT = new Measure("%", true);

    private static final int DIGITS = 6;
    private static final int DIFFERENCE_DIGITS = 3;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern SIGN = Pattern.compile("\\p{Sc}|(US|CA?|AU?|NZ|HK|S|R)\\$");

    public static Measure of(String unit) {
        return new Measure(unit, false);
    }

    /** Six significant digits, two past the nines of a probability, and the cents of a small sum of money. */
    public String text(double value) {
        return text(value, digits(value));
    }

    /** As the user wrote it: 5 min is no short number of hours, so it is given in minutes. */
    public String exact(double value) {
        if (unit.equals("h") && !isShort(value)) {
            if (isShort(60 * value)) {
                return of("min").text(60 * value);
            }
            if (isShort(3600 * value)) {
                return of("s").text(3600 * value);
            }
        }
        return text(value, EXACT_DIGITS);
    }

    private static boolean isShort(double value) {
        return Words.number(value, DIGITS).equals(Words.number(value, EXACT_DIGITS - 1));
    }

    /** With as many digits as it takes to tell a value from others. */
    public String apart(double value, List<Double> others) {
        int digits = digits(value);
        for (double other : others) {
            while (digits < EXACT_DIGITS
                    && other != value
                    && text(other, digits).equals(text(value, digits))) {
                digits++;
            }
        }
        return text(value, digits);
    }

    /** The distance between two values; between percentages it is in points. */
    public String difference(double value) {
        if (percent) {
            return Words.number(100 * value, DIFFERENCE_DIGITS) + " points";
        }
        return text(value, isMoney() ? digits(value) : DIFFERENCE_DIGITS);
    }

    /** A heading or the name of an axis, over bare numbers. */
    public String heading(String name) {
        return unit.isEmpty() || percent ? name : name + " (" + unit + ")";
    }

    private boolean isMoney() {
        return SIGN.matcher(unit).matches();
    }

    private int digits(double value) {
        double size = Math.abs(value);
        if (isMoney() && size < 1e5) {
            return size < 1 ? DIFFERENCE_DIGITS : (int) Math.log10(size) + 3;
        }
        int nines = value > 0.9 && value < 1 ? (int) -Math.log10(1 - value) : 0;
        return Math.max(DIGITS, nines + (percent ? 2 : 3));
    }

    private String text(double value, int digits) {
        if (!Double.isFinite(value) || unit.isEmpty() || (percent && value > 0 && value < 1e-6)) {
            return Words.number(value, digits);
        }
        if (percent) {
            String text = Words.number(100 * value, Math.min(digits, EXACT_DIGITS));
            return value < 1 && text.equals("100") ? "1 − " + Words.number(1 - value, 1) : text + "%";
        }
        if (isMoney()) {
            String size = Words.number(Math.abs(value), digits);
            return (value < 0 ? "-" : "") + unit + size + (size.matches(".*\\.\\d") ? "0" : "");
        }
        return Words.number(value, digits) + (unit.equals("%") ? "" : " ") + unit;
    }
}
