package org.relopt.internal.input.unit;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number and what is written around it, as in "48 h", "$18,200" or "1.2M EUR".
 *
 * @param number with its sign and its separators as they were written
 * @param power of the ten that a suffix such as k stands for
 * @param unit null if there is none; not always a {@linkplain Unit#known known} one
 * @param unitFirst whether a currency stands before the number
 */
public record Amount(String number, int power, @Nullable Unit unit, boolean unitFirst) {
    private static final int LONGEST = 100;
    private static final Pattern PARTS = Pattern.compile(
            "(?<sign>[-+]?)(?<before>[\\p{L}\\p{Sc}]{1,4}\\.?(?= )|[\\p{L}\\p{Sc}]{0,4}) ?"
                    + "(?<number>[-+]?(?=[.,]?[0-9])[0-9]*+(?:[.,'\u2019][0-9]++| [0-9]{2}(?= [0-9])| [0-9]{3}(?![0-9]))*+"
                    + "(?:[.,](?![-\u2013\u2014]))?(?:[eE][-+]?[0-9]++)?)(?:[.,][-\u2013\u2014]+)? ?+(?![x×*] ?[0-9]+[ \\p{L}])(?<after>(?:[^0-9]|1 ?/).*|)");

    /** The parts of a text; null if it is not one number. */
    public static @Nullable Amount of(String text) {
        if (text.length() > LONGEST || !hasEarlyDigit(text) || startsWithWord(text)) {
            return null;
        }
        Matcher parts = PARTS.matcher(UnitParser.plain(text).strip());
        if (!parts.matches()) {
            return null;
        }
        String number = parts.group("sign") + parts.group("number");
        String before = parts.group("before");
        String after = parts.group("after");
        if (!before.isEmpty()) {
            Unit money = Currencies.code(before) == null ? null : Unit.of(before);
            int power = powerOf(after, true);
            Unit whole = Unit.of(before + " " + after);
            boolean sound = money != null && (power != 0 || (whole.known() && whole.isSame(money)));
            return sound ? new Amount(number, power, money, true) : null;
        }
        if (after.isEmpty() || after.equals("%")) {
            return new Amount(number + after, 0, null, false);
        }
        int power = powerOf(after, false);
        return new Amount(number, power, power == 0 ? Unit.of(after) : null, false);
    }

    /** Spares names the pattern. */
    private static boolean hasEarlyDigit(String text) {
        for (int i = 0; i < Math.min(text.length(), 9); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** As p12 and "pump 3" do, and "EUR 3" and "R$ 3" do not. */
    private static boolean startsWithWord(String text) {
        int end = 0;
        while (end < text.length() && text.charAt(end) < 0x80 && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean whole = end > 0 && end < text.length() && text.charAt(end) < 0x80 && text.charAt(end) != '$';
        return whole && Currencies.code(text.substring(0, end)) == null;
    }

    /** The power of ten that a word stands for, or 0. A small m is a million only beside a currency. */
    static int powerOf(String word, boolean money) {
        if (word.equals("M") || (money && (word.equals("m") || word.equals("MM")))) {
            return 6;
        }
        if (word.equals("G") || (money && word.equals("B"))) {
            return 9;
        }
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "k", "thousand", "thousands", "tsd", "tsd.", "тыс", "тыс.", "千" -> 3;
            case "000", "000s", "'000", "'000s", "1000", "1000s", "x1000" -> money ? 3 : 0;
            case "万" -> 4;
            case "lakh", "lakhs" -> 5;
            case "million", "millions", "mio", "mio.", "mln", "mn", "млн", "百万" -> 6;
            case "crore", "crores" -> 7;
            case "bn", "billion", "billions", "mrd", "mrd." -> 9;
            default -> 0;
        };
    }

    /** Whether it is a number and nothing else, or a percentage. */
    public boolean isBare() {
        return power == 0 && unit == null;
    }

    /** Its currency, if it is a sum of money that is written out in full. */
    public @Nullable Unit currency() {
        return unit != null && power == 0 && unit.known() && unit.isPlainMoney() ? unit : null;
    }
}
