package org.relopt.internal.report;

import org.relopt.api.Metric;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.results.Subject;

/** Spells out the names of metrics, which the terminal shows as they are typed. */
final class Prose {
    private Prose() {}

    /** With "expected expense" for the metric "expectedExpense". */
    static String of(Subject subject, String text) {
        String prose = text;
        for (Metric metric : subject.metrics()) {
            prose = prose.replace(metric.name(), Tables.words(metric.name()));
        }
        return prose;
    }
}
