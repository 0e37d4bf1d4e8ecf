package org.relopt.internal.input.time;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A timestamp under both orders of day and month, since only its whole column can settle 03/04/2026.
 *
 * @param dayFirst days since 1970, or {@link #NO_DAY} if it is no date when read so
 * @param monthFirst the same; equal to {@code dayFirst} where the order is plain
 * @param millis since the day began
 * @param offset from UTC in seconds, or {@link #NO_OFFSET}
 */
public record Stamp(int dayFirst, int monthFirst, int millis, int offset, boolean hasDate, boolean hasTime) {
    static final int NO_DAY = Integer.MIN_VALUE;
    static final int NO_OFFSET = Integer.MIN_VALUE;
    static final int DAY = 86_400_000;

    private static final int LONGEST = 60;
    private static final Pattern CLOCK = Pattern.compile("(?i)(?<![0-9])(?<h>[0-9]{1,2})[:h時时](?<m>[0-9]{2})分?"
            + "(?::(?<s>[0-9]{2})(?<f>[.,][0-9]{1,9})?)? ?(?:(?<half>[ap])\\.?m\\b\\.?)?"
            + "(?: ?[-\u2013] ?[0-9]{1,2}:[0-9]{2}(?<=[ \u2013][0-9:]{4,5}))?"
            + " ?\\(?(?<zone>[a-z]{1,5})?\\)? ?(?:(?<sign>[-+])(?<oh>[0-9]{1,2}):?(?<om>[0-9]{2})?)?(?:\\[.*])?$");
    private static final Pattern BEFORE_CLOCK = Pattern.compile("(?<=[0-9])T$|[ ,_-]+$");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)[0-9]{2})([01][0-9])([0-3][0-9])(?:[T _]?([0-9]{2})([0-9]{2})([0-9]{2})?(Z?))?");
    private static final Pattern EPOCH = Pattern.compile("1[0-9]{9}([0-9]{3})?");
    private static final Pattern DATE = Pattern.compile("(?:\\p{L}{2,10}\\.?,? (?=.*[0-9].*[^0-9].*[0-9]))??"
            + "([0-9]{1,4}|\\p{L}{3,10})(?:st|nd|rd|th)?([-/., 年년]{1,2})([0-9]{1,4}|\\p{L}{3,10})(?:st|nd|rd|th)?"
            + "(?:[-/., 月월]{1,2}([0-9]{1,4}))?[.,日月일]?");
    private static final Map<String, Integer> ZONES = new HashMap<>();

    static {
        // Only the differences within one file count, so names that two countries share do no harm.
        String zones = "z 0,utc 0,gmt 0,wet 0,west 1,bst 1,cet 1,mez 1,cest 2,mesz 2,eet 2,eest 3,est -5,edt -4,cst -6,"
                + "cdt -5,mst -7,mdt -6,pst -8,pdt -7,aest 10,aedt 11,nzst 12,nzdt 13";
        for (String zone : zones.split(",", -1)) {
            ZONES.put(zone.substring(0, zone.indexOf(' ')), Integer.valueOf(zone.substring(zone.indexOf(' ') + 1)));
        }
    }

    /** A date, a time of day, or both; null if the text is none of them. */
    public static @Nullable Stamp of(String text) {
        if (text.length() > LONGEST || text.length() < 4) {
            return null;
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.find()) {
            return date(text, 0, NO_OFFSET, false);
        }
        int hour = number(clock.group("h"));
        int minute = number(clock.group("m"));
        if (clock.group("half") != null) {
            hour = hour > 12 ? 99 : hour % 12 + (clock.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        if (minute > 59 || hour * 60 + minute > 24 * 60 || number(clock.group("s")) > 60) {
            return null;
        }
        int millis = 1000 * (hour * 3600 + minute * 60 + number(clock.group("s")))
                + (clock.group("f") == null ? 0 : number((clock.group("f") + "00").substring(1, 4)));
        String date = BEFORE_CLOCK.matcher(text.substring(0, clock.start())).replaceFirst("");
        int offset = offset(clock);
        // 00:00-00:15 is an interval, not a time in a zone behind UTC.
        boolean interval = offset < 0 && offset != NO_OFFSET && clock.group("s") == null && !text.contains("T");
        int length = Math.floorMod(-offset - millis / 1000, DAY / 1000);
        if ((interval || (offset == 0 && "-".equals(clock.group("sign")))) && length > 0 && length <= 3600) {
            offset = NO_OFFSET;
        } else if (offset != NO_OFFSET && Math.abs(offset) > 14 * 3600) {
            return null;
        }
        return date.isEmpty() ? new Stamp(0, 0, millis, offset, false, true) : date(date, millis, offset, true);
    }

    /** As {@link #of}, for a column that is known to hold times: 202603120015, or seconds since 1970. */
    public static @Nullable Stamp ofDigits(String text) {
        Matcher parts = COMPACT.matcher(text);
        if (EPOCH.matcher(text).matches() && !parts.matches()) {
            long millis = Long.parseLong(text) * (text.length() == 10 ? 1000 : 1);
            return new Stamp((int) (millis / DAY), (int) (millis / DAY), (int) (millis % DAY), 0, true, true);
        }
        return parts.matches()
                ? of(parts.replaceFirst(parts.group(4) == null ? "$1-$2-$3" : "$1-$2-$3 $4:$5:")
                        + (parts.group(4) == null ? "" : parts.group(6) == null ? "00" : parts.group(6)))
                : null;
    }

    /** This date at the time of day of another stamp. */
    public Stamp at(Stamp time) {
        return new Stamp(dayFirst, monthFirst, time.millis, time.offset, hasDate, true);
    }

    private static int offset(Matcher clock) {
        if (clock.group("sign") != null) {
            int seconds = 3600 * number(clock.group("oh")) + 60 * number(clock.group("om"));
            return clock.group("sign").equals("-") ? -seconds : seconds;
        }
        Integer hours = clock.group("zone") == null
                ? null
                : ZONES.get(clock.group("zone").toLowerCase(Locale.ROOT));
        return hours == null ? NO_OFFSET : 3600 * hours;
    }

    private static @Nullable Stamp date(String text, int millis, int offset, boolean hasTime) {
        Matcher parts = DATE.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String first = parts.group(1);
        String second = parts.group(3);
        String third = parts.group(4);
        boolean dotted = parts.group(2).startsWith(".");
        int dayFirst;
        int monthFirst;
        if (third == null) {
            // A month and its year. With a point or a comma it would be a number.
            boolean yearFirst = isYear(first);
            boolean named = isWord(first) || isWord(second);
            boolean sound = named
                    ? isWord(first) || yearFirst
                    : !dotted && !parts.group(2).matches("[, ]+");
            dayFirst = sound
                            && (yearFirst
                                    || isYear(second)
                                    || (named && parts.group(2).equals("-")))
                    ? day(yearFirst ? first : second, yearFirst ? second : first, "1")
                    : NO_DAY;
            monthFirst = dayFirst;
        } else if (isYear(first)) {
            dayFirst = day(first, second, third);
            monthFirst = dayFirst;
        } else {
            dayFirst = day(third, second, first);
            // No country that writes 12.03.2026 puts the month first.
            monthFirst = isWord(second) || (dotted && !isWord(first)) ? dayFirst : day(third, first, second);
            dayFirst = isWord(first) ? monthFirst : dayFirst;
        }
        return dayFirst == NO_DAY && monthFirst == NO_DAY
                ? null
                : new Stamp(dayFirst, monthFirst, millis, offset, true, hasTime);
    }

    private static int day(String year, String month, String day) {
        if (isWord(day) || isWord(year) || (year.length() != 2 && year.length() != 4)) {
            return NO_DAY;
        }
        try {
            int full = number(year) + (year.length() == 4 ? 0 : number(year) < 70 ? 2000 : 1900);
            return (int) LocalDate.of(full, isWord(month) ? Months.number(month) : number(month), number(day))
                    .toEpochDay();
        } catch (DateTimeException none) {
            return NO_DAY;
        }
    }

    private static boolean isYear(String part) {
        return part.length() == 4 && !isWord(part);
    }

    private static boolean isWord(String part) {
        return Character.isLetter(part.charAt(0));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** The names of the months, loaded only for a file that has some. */
    private static final class Months {
        private static final Map<String, Integer> NUMBERS = new HashMap<>(Map.of("sept", 9, "mrz", 3));

        static {
            for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "pl", "ru")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = fold(month.getDisplayName(style, Locale.forLanguageTag(language)));
                        NUMBERS.putIfAbsent(name, month.getValue());
                        NUMBERS.putIfAbsent(name.substring(0, Math.min(3, name.length())), month.getValue());
                    }
                }
            }
            // Juin and juillet start alike.
            NUMBERS.remove("jui");
        }

        static int number(String name) {
            return NUMBERS.getOrDefault(fold(name), 0);
        }

        private static String fold(String name) {
            return Normalizer.normalize(name, Normalizer.Form.NFD)
                    .replaceAll("\\P{L}", "")
                    .toLowerCase(Locale.ROOT);
        }
    }
}
