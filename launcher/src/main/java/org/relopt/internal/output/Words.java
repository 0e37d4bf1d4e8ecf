package org.relopt.internal.output;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small pieces of English. */
public final class Words {
    private static final Pattern WHOLE_PART = Pattern.compile("^-?\\d{4,}");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(\\d{3})+$)");

    /** Too many zeros to count. */
    private static final Pattern TINY = Pattern.compile("(-?)0\\.(0{4,})([1-9])(\\d*)");

    private Words() {}

    /** With a capital, if it starts with a plain word. */
    public static String capital(String text) {
        boolean lowerCaseWord = text.matches("(?s)[a-z]{2,}([ ,:].*)?");
        return lowerCaseWord ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    }

    /** As in "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** As in "a, b and 7 more". */
    public static String list(List<String> items, int most) {
        return items.size() <= most + 1
                ? list(items)
                : String.join(", ", items.subList(0, most)) + " and " + number(items.size() - most) + " more";
    }

    /** As in "1,024 runs". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** As {@link Cells#number(double)}, with commas between the thousands. */
    public static String number(double value) {
        return grouped(Cells.number(value));
    }

    /** As {@link Cells#number(double, int)}, with commas between the thousands. */
    public static String number(double value, int digits) {
        return grouped(Cells.number(value, digits));
    }

    private static String grouped(String number) {
        Matcher tiny = TINY.matcher(number);
        if (tiny.matches()) {
            String rest = tiny.group(4).isEmpty() ? "" : "." + tiny.group(4);
            return tiny.group(1) + tiny.group(3) + rest + "e-" + (tiny.group(2).length() + 1);
        }
        Matcher whole = WHOLE_PART.matcher(number);
        return whole.find() ? THOUSANDS.matcher(whole.group()).replaceAll(",") + number.substring(whole.end()) : number;
    }
}
