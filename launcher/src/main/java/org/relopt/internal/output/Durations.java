package org.relopt.internal.output;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relopt.error.BadInputException;

/** Lengths of time as users write them. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*(ms|s|m|min|h)?");

    private Durations() {}

    /** Reads "500ms", "10s", "1.5m" or "2h". A bare number is seconds. */
    public static Duration parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        long nanos = parts.matches() ? Math.round(Double.parseDouble(parts.group(1)) * nanosIn(parts.group(2))) : 0;
        if (nanos <= 0) {
            throw new BadInputException("'" + text + "' is not a time above zero; write it as 500ms, 10s, 5m or 2h");
        }
        return Duration.ofNanos(nanos);
    }

    private static double nanosIn(@Nullable String unit) {
        return switch (unit == null ? "s" : unit) {
            case "ms" -> 1e6;
            case "s" -> 1e9;
            case "h" -> 3600e9;
            default -> 60e9;
        };
    }
}
