package org.relopt.internal.report.diagram;

import java.util.ArrayList;
import java.util.List;

/** The room that text takes in a drawing. */
final class Lettering {
    static final double LINE_HEIGHT = 15;
    static final int NAME_LETTERS = 15;
    private static final double LETTER_WIDTH = 6.9;
    private static final int MOST_WRAPS = 3;

    private Lettering() {}

    /** On one line of at most so many letters. */
    static String cut(String text, int letters) {
        return text.codePointCount(0, text.length()) <= letters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
    }

    /** The reader's font is unknown, so this errs on the wide side. */
    static double widest(List<String> lines) {
        return LETTER_WIDTH
                * lines.stream()
                        .mapToDouble(line -> line.codePoints()
                                .mapToDouble(letter -> letter >= 0x2e80 ? 1.8 : Character.isUpperCase(letter) ? 1.3 : 1)
                                .sum())
                        .max()
                        .orElse(0);
    }

    static List<String> wrap(String text, int letters) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        // A few letters too many look better than a stub on the next line.
        while (rest.codePointCount(0, rest.length()) > letters + 2) {
            int end = rest.offsetByCodePoints(0, letters);
            if (lines.size() == MOST_WRAPS - 1) {
                rest = rest.substring(0, end) + "…";
            } else {
                int clause = Math.max(rest.lastIndexOf(": ", end - 1), rest.lastIndexOf(", ", end - 1)) + 1;
                int word = Math.max(rest.lastIndexOf(' ', end), rest.lastIndexOf('-', end - 1) + 1);
                int cut = clause > 0 ? clause : word > 1 ? word : end;
                lines.add(rest.substring(0, cut));
                rest = rest.substring(cut).strip();
            }
        }
        lines.add(rest);
        return lines;
    }
}
