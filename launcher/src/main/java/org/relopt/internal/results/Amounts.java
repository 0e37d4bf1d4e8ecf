package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.explain.Table;
import org.relopt.internal.output.Measure;
import org.relopt.internal.output.Worded;
import org.relopt.internal.output.Words;
import org.relopt.solve.Design;

/** The values of an instance's metrics as people read them: "£2,280,000", "99.9991%, down 4.7 minutes a year". */
public final class Amounts {
    private static final double HOURS_IN_A_YEAR = 8760;
    private static final double MANY_NINES = 1e-9;
    private static final double HOURS_BEFORE_DAYS = 100;
    private static final String A_YEAR = "a year";

    private final Subject subject;

    Amounts(Subject subject) {
        this.subject = subject;
    }

    /** How a metric is written. A name that is no metric's gets plain numbers. */
    public Measure measure(String name) {
        return find(name)
                .map(metric ->
                        metric.kind() == Metric.Kind.SUCCESS ? Measure.PERCENT : Measure.of(subject.unit(metric)))
                .orElse(Measure.PLAIN);
    }

    private Optional<Metric> find(String name) {
        return subject.metrics().stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst();
    }

    /** With enough digits that a value which is not on its limit does not look as if it were. */
    public Worded of(String metric, double value) {
        List<Double> ends = new ArrayList<>();
        subject.goal().limit(metric).ifPresent(limit -> ends.addAll(List.of(limit.min(), limit.max())));
        ends.removeIf(end -> Math.abs(end - value) <= Math.abs(value) * Limit.TOLERANCE);
        return new Worded(value, measure(metric).apart(value, ends));
    }

    /** A probability with too many nines to count is written by its complement. */
    public Worded of(String metric, Design design) {
        double value = design.metric(metric);
        return byComplement(metric, design).map(text -> new Worded(value, text)).orElseGet(() -> of(metric, value));
    }

    Optional<String> byComplement(String metric, Design design) {
        return complement(metric, design)
                .filter(rest -> rest > 0 && rest < MANY_NINES)
                .map(rest -> "1 − " + Words.number(rest));
    }

    private Optional<Double> complement(String metric, Design design) {
        return find(metric).flatMap(Metric::complement).map(design.metrics()::get);
    }

    /** The value, and its gloss if it has one. */
    public String glossed(String metric, Design design) {
        String gloss = gloss(metric, design);
        return of(metric, design).text() + (gloss.isEmpty() ? "" : (gloss.equals(A_YEAR) ? " " : ", ") + gloss);
    }

    /** The value in everyday terms, such as "down 4.7 minutes a year", or nothing. */
    public String gloss(String metric, Design design) {
        double value = design.metric(metric);
        if (metric.equals("availability") && measure(metric).equals(Measure.PERCENT)) {
            double down = complement(metric, design).orElse(1 - value);
            return down > 0 && down < 1 ? "down " + duration(down * HOURS_IN_A_YEAR) + " a year" : "";
        }
        if (!(value > 0 && Double.isFinite(value) && measure(metric).unit().equals("h"))) {
            return "";
        }
        if (metric.equals("downtime")) {
            return value >= 1 && value < HOURS_BEFORE_DAYS ? A_YEAR : duration(value) + " a year";
        }
        return value < 1 || value >= 2 * HOURS_IN_A_YEAR ? duration(value) : "";
    }

    private static String duration(double hours) {
        if (hours >= 2 * HOURS_IN_A_YEAR) {
            return rough(hours / HOURS_IN_A_YEAR, "year");
        }
        if (hours >= HOURS_BEFORE_DAYS) {
            return rough(hours / 24, "day");
        }
        if (hours >= 1) {
            return rough(hours, "hour");
        }
        if (hours >= 1 / 60.0) {
            return rough(hours * 60, "minute");
        }
        return hours * 3600 < 0.01 ? "under 0.01 seconds" : rough(hours * 3600, "second");
    }

    private static String rough(double number, String unit) {
        String text = Words.number(number, 2);
        return text + " " + unit + (text.equals("1") ? "" : "s");
    }

    /** A rise or a fall, as in "+£40,000". */
    public Worded change(String metric, double difference) {
        String size = measure(metric).difference(Math.abs(difference));
        return new Worded(
                difference, difference == 0 ? "same" : (difference > 0 ? "+" : difference < 0 ? "-" : "") + size);
    }

    /** How a column of a model's table is written: in the unit of a field, or as the metric of its name. */
    public Measure measure(Table table, String column) {
        return table.unitField(column)
                .map(field -> Measure.of(subject.unitOfField(field)))
                .orElseGet(() -> measure(column));
    }

    /** A row of a model's table, with its fractional numbers in words. Whole numbers may be names. */
    public List<Object> worded(Table table, List<Object> row) {
        List<Object> cells = new ArrayList<>();
        for (Object cell : row) {
            cells.add(
                    cell instanceof Double value
                            ? new Worded(
                                    value,
                                    measure(table, table.columns().get(cells.size()))
                                            .text(value))
                            : cell);
        }
        return cells;
    }
}
