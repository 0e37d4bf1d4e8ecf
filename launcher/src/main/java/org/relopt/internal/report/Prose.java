package org.relopt.internal.report;

import java.util.List;
import java.util.Locale;
import org.relopt.api.Metric;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.results.Subject;

/** Turns the terminal's wording into a report's. */
final class Prose {
    private Prose() {}

    static String capital(String text) {
        boolean lowerCaseWord = text.matches("(?s)[a-z]{2,}([ ,:].*)?");
        return lowerCaseWord ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) : text;
    }

    /** With "expected expense" for the metric "expectedExpense". */
    static String of(Subject subject, String text) {
        String prose = text;
        for (Metric metric : subject.metrics()) {
            prose = prose.replace(metric.name(), Tables.words(metric.name()));
        }
        return prose;
    }

    /** As in "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** As in "1,024 runs". */
    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
