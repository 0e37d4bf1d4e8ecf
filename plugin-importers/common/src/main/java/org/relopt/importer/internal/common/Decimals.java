package org.relopt.importer.internal.common;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as exchange formats write them. Java's own parser would also take {@code 1d}, {@code 0x1p3} and NaN. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");

    private Decimals() {}

    public static OptionalDouble parse(String text) {
        return DECIMAL.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }
}
