package org.relopt.internal.input.tree;

import java.util.function.Supplier;
import org.relopt.error.BadInputException;

/** The stated limits on input. */
public final class Limits {
    public static final int FILE_BYTES = 64 << 20;
    public static final int ROWS = 1_000_000;
    public static final int COLUMNS = 16_384;
    public static final int CELLS = 16_000_000;
    public static final int NESTING = 64;
    public static final int VALUES = 7_000_000;
    public static final int ALIASED_VALUES = 1_000_000;
    public static final int TEXT_LENGTH = 100_000;

    public static final String TOO_MANY_BYTES = "larger than the limit of 64 MiB";
    public static final String TOO_MANY_ROWS = "more than the limit of 1,000,000 rows; merge rows or leave some out";
    public static final String TOO_MANY_COLUMNS = "more than the limit of 16,384 columns; leave some out";
    public static final String TOO_LONG =
            "a value is longer than the limit of 100,000 characters; is a quote left open?";
    public static final String TOO_MANY_CELLS =
            "more than the limit of 16,000,000 filled cells, or 500,000,000 in all; delete unused columns";
    static final String TOO_DEEP = "nested deeper than the limit of 64 levels";
    static final String TOO_MANY_VALUES = "more than the limit of 7,000,000 values; move long lists to CSV tables";
    static final String TOO_MANY_ALIASED =
            "aliases repeat more than the limit of 1,000,000 values or 64 MiB of text; use fewer aliases";

    private Limits() {}

    /** Reads a file, and refuses it if it keeps to the limits and still does not fit a small heap. */
    public static <T> T withinMemory(String file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (OutOfMemoryError e) {
            long heap = Runtime.getRuntime().maxMemory() >> 20;
            throw new BadInputException(
                    file + ": does not fit the memory limit of " + heap + " MiB; raise it with Java's -Xmx option", e);
        }
    }
}
