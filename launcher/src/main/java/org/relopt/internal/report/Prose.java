package org.relopt.internal.report;

import java.util.Locale;
import org.relopt.api.Metric;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.solving.OpenInstance;

/** Turns the terminal's wording into a report's. */
final class Prose {
    private Prose() {}

    static String capital(String text) {
        boolean lowerCaseWord = text.matches("(?s)[a-z]{2,}([ ,:].*)?");
        return lowerCaseWord ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    }

    /** With "expected expense" for the metric "expectedExpense". */
    static String of(OpenInstance<?> open, String text) {
        String prose = text;
        for (Metric metric : open.problem().metrics()) {
            prose = prose.replace(metric.name(), Tables.words(metric.name()));
        }
        return prose;
    }

    /** As in "1,024 runs". */
    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
