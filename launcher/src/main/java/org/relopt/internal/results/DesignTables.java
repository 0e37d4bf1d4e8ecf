package org.relopt.internal.results;

import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.explain.Table;
import org.relopt.internal.output.Worded;
import org.relopt.internal.output.Words;
import org.relopt.solve.Design;

/** What one design measures, as tables that the terminal and reports share. The first column names a metric. */
public record DesignTables(Subject subject, Design design) {
    /** The verdicts on a limit. */
    public static final String MET = "met";

    public static final String NOT_MET = "NOT MET";

    public Table metrics() {
        Table table = new Table("metrics", "Metrics", "metric", "value", "meaning");
        subject.metrics().stream()
                .filter(metric -> design.metrics().containsKey(metric.name()))
                .forEach(metric ->
                        table.add(metric.name(), subject.amounts().glossed(metric.name(), design), meaning(metric)));
        return table;
    }

    private String meaning(Metric metric) {
        boolean sum = subject.sum().isPresent() && metric.name().equals(subject.objective());
        return sum ? Wording.objective(subject) : metric.description();
    }

    /** Without rows, unless the objective is a weighted sum. */
    public Table terms() {
        Amounts amounts = subject.amounts();
        Table table = new Table(
                "terms", "What each term adds to the objective", "metric", "value", "weight", "adds", "share");
        for (Subject.Share term : subject.shares(design)) {
            table.add(
                    term.metric(),
                    amounts.of(term.metric(), design),
                    Worded.exact(term.weight()),
                    amounts.of(subject.objective(), term.contribution()),
                    new Worded(term.share(), Words.number(100 * term.share(), 3) + "%"));
        }
        return table;
    }

    public Table limits() {
        Amounts amounts = subject.amounts();
        Table table = new Table("limits", "Limits", "metric", "limit", "value", "slack", "verdict");
        for (Limit limit : subject.goal().limits()) {
            double value = design.metric(limit.metric());
            double slack = slack(limit, value);
            table.add(
                    limit.metric(),
                    Wording.range(subject, limit),
                    amounts.of(limit.metric(), design),
                    new Worded(slack, amounts.measure(limit.metric()).difference(slack)),
                    verdict(limit, design));
        }
        return table;
    }

    public static String verdict(Limit limit, Design design) {
        return limit.isMetBy(design.metric(limit.metric())) ? MET : NOT_MET;
    }

    /** How far a value is inside a limit; negative if it misses it. */
    private static double slack(Limit limit, double value) {
        double slack = Math.min(value - limit.min(), limit.max() - value);
        boolean onTheLimit = limit.isMetBy(value) && slack <= Math.abs(value) * Limit.TOLERANCE;
        return onTheLimit ? 0 : slack;
    }
}
