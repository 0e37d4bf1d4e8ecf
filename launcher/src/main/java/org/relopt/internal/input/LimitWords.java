package org.relopt.internal.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Limits without the signs that shells take for redirections: {@code cost.max=15} is {@code cost<=15}. */
final class LimitWords {
    private static final Pattern WORDS = Pattern.compile("(?i)([^<>]*)[.: ](min|max)[=: ][=: ]*([^<>]*)");

    private LimitWords() {}

    /** The limit with a sign in place of its word. Any other text comes back as it is. */
    static String withSigns(String limit) {
        Matcher words = WORDS.matcher(limit);
        return words.matches()
                ? words.group(1) + (words.group(2).equalsIgnoreCase("min") ? ">=" : "<=") + words.group(3)
                : limit;
    }
}
