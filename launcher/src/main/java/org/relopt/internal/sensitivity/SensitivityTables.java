package org.relopt.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.RowEdits;
import org.relopt.internal.output.Csv;
import org.relopt.internal.output.Measure;
import org.relopt.internal.output.Worded;
import org.relopt.internal.output.Words;
import org.relopt.internal.results.Amounts;
import org.relopt.internal.results.DesignTables;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.Wording;
import org.relopt.internal.sensitivity.Swings.Swing;
import org.relopt.internal.sensitivity.Uncertainty.Chance;
import org.relopt.internal.sensitivity.WhatIf.Standing;
import org.relopt.solve.Design;

/** The cases and the draws, as tables that the terminal and the report share. */
public final class SensitivityTables {
    private static final int MOST_OTHERS = 12;

    private final Sensitivity result;
    private final Conclusion conclusion;
    private final Subject subject;
    private final Amounts amounts;
    private final List<Swing> notable;

    /** The designs that become best, in the order of their letters. */
    private final List<Design> others = new ArrayList<>();

    public SensitivityTables(Conclusion conclusion) {
        this.conclusion = conclusion;
        result = conclusion.result();
        subject = result.subject();
        amounts = subject.amounts();
        notable = conclusion.swings().notable();
        notable.stream()
                .flatMap(swing -> swing.cases().stream())
                .filter(each -> each.standing()
                        .filter(standing -> standing == Standing.BEATEN || standing == Standing.REPLACED)
                        .isPresent())
                .map(each -> each.best().orElseThrow().design().orElseThrow())
                .forEach(design -> {
                    if (others.size() < MOST_OTHERS && letter(design).isEmpty()) {
                        others.add(design);
                    }
                });
    }

    /** The chosen design is A. */
    private Optional<String> letter(Design design) {
        int index = others.stream().map(Design::rows).toList().indexOf(design.rows());
        return index < 0 ? Optional.empty() : Optional.of(String.valueOf((char) ('B' + index)));
    }

    /** The cases of so many of the inputs that matter most. */
    public Table cases(int mostInputs) {
        List<String> metrics = conclusion.swings().metrics();
        boolean limited = !subject.goal().limits().isEmpty();
        List<String> columns = new ArrayList<>(List.of("input", "change"));
        columns.addAll(metrics);
        columns.addAll(limited ? List.of("limits") : List.of());
        columns.addAll(result.solved().isPresent() ? List.of("best design") : List.of());
        Table table = new Table("cases", "What if an input is off", columns.toArray(String[]::new));
        for (Swing swing : notable.subList(0, Math.min(notable.size(), mostInputs))) {
            for (WhatIf each : swing.cases()) {
                List<Object> row = new ArrayList<>(
                        List.of(swing.input().label(), conclusion.change(each) + (each.capped() ? ", capped" : "")));
                metrics.forEach(metric -> row.add(each.kept()
                        .<Object>map(kept -> amounts.of(metric, kept))
                        .orElse(each.tried() ? "not allowed" : "refused")));
                if (limited) {
                    row.add(!each.tried() ? "" : each.feasible() ? DesignTables.MET : DesignTables.NOT_MET);
                }
                if (result.solved().isPresent()) {
                    row.add(best(each));
                }
                table.add(row.toArray());
            }
        }
        int idle = conclusion.swings().idle();
        int cut = notable.size() - mostInputs;
        return table.note(
                ((cut > 0 ? "Not shown: " + Words.count(cut, "lesser input") + "; JSON and CSV have all. " : "")
                                + (idle > 0
                                        ? "No effect on this design or on the verdict: " + Words.count(idle, "input")
                                                + "."
                                        : ""))
                        .strip());
    }

    private String best(WhatIf each) {
        if (each.best().isEmpty()) {
            return "";
        }
        Optional<Design> found = each.best().get().design();
        String name = found.flatMap(this::letter).orElse("another");
        String doubt = each.unproved() ? " (not proved)" : "";
        return switch (each.standing().orElseThrow()) {
            case BEST -> "A" + doubt;
            case TIED -> "A, tied with another" + doubt;
            case BEATEN ->
                name + "; keeping A loses "
                        + amounts.measure(subject.objective())
                                .difference(each.loss().orElseThrow())
                        + doubt;
            case REPLACED ->
                name + ", with " + subject.objective() + " "
                        + amounts.of(subject.objective(), found.orElseThrow()).text() + doubt;
            case NONE -> each.unproved() ? "none found (not proved)" : "none meets the limits";
        };
    }

    /** How each design that becomes best differs from the chosen one. */
    public Table others() {
        Table table = new Table("others", "The other designs", "design", "against A");
        for (Design other : others) {
            table.add(
                    letter(other).orElseThrow(),
                    RowEdits.between(result.chosen().orElseThrow().rows(), other.rows())
                            .describe());
        }
        return table;
    }

    /** The chance that each limit holds, and the spread of the goal's metrics; none without draws. */
    public List<Table> draws() {
        if (result.uncertainty().isEmpty()) {
            return List.of();
        }
        Uncertainty drawn = result.uncertainty().get();
        Table chances =
                new Table("chances", "Chance that the limits hold", "metric", "limit", "chance", "95% interval");
        for (Limit limit : subject.goal().limits()) {
            Optional.ofNullable(drawn.limits().get(limit.metric()))
                    .ifPresent(chance -> add(chances, limit.metric(), Wording.range(subject, limit), chance));
        }
        drawn.feasible()
                .filter(all -> drawn.limits().size() > 1)
                .ifPresent(all -> add(chances, "all at once", "", all));
        Table spreads =
                new Table("spreads", "Spread over the draws", "metric", "5th percentile", "median", "95th percentile");
        drawn.metrics()
                .forEach((metric, spread) -> spreads.add(
                        metric,
                        amounts.of(metric, spread.p5()),
                        amounts.of(metric, spread.median()),
                        amounts.of(metric, spread.p95())));
        spreads.note(Words.count(drawn.samples(), "draw") + ", seed " + drawn.seed()
                + ". Each row's input is drawn independently, from a lognormal with the given value as its median and"
                + " an error factor of " + Measure.PLAIN.exact(result.factor())
                + " (the 95th percentile over the median)."
                + (drawn.capped() > 0
                        ? " A probability was capped at 1 in " + Words.count(drawn.capped(), "draw") + "."
                        : "")
                + (drawn.refused() > 0
                        ? " Left out, because the model refused the numbers: " + Words.count(drawn.refused(), "draw")
                                + "."
                        : ""));
        return chances.rows().isEmpty() ? List.of(spreads) : List.of(chances, spreads);
    }

    private static void add(Table table, String metric, String limit, Chance chance) {
        table.add(metric, limit, new Worded(chance.chance(), percent(chance.chance())), range(chance));
    }

    /** As in "61.2% to 67.3%". */
    public static String range(Chance chance) {
        return percent(chance.interval().low()) + " to "
                + percent(chance.interval().high());
    }

    /** Three digits, or as many as keep it short of 100%. */
    public static String percent(double chance) {
        int nines = chance > 0.99 && chance < 1 ? (int) -Math.log10(1 - chance) : 0;
        return Words.number(100 * chance, Math.max(3, nines + 1)) + "%";
    }

    /** A row for every case, with every metric. */
    public static String csv(Sensitivity result) {
        Subject subject = result.subject();
        List<String> metrics = subject.metrics().stream().map(Metric::name).toList();
        List<String> columns = Stream.of(
                        List.of("field", "label", "factor", "capped"),
                        metrics,
                        List.of(
                                "feasible",
                                "standing",
                                "loss",
                                "best status",
                                "best " + subject.objective(),
                                "refused"))
                .flatMap(List::stream)
                .toList();
        List<List<Object>> rows = new ArrayList<>();
        for (WhatIf each : result.cases()) {
            List<Object> row =
                    new ArrayList<>(List.of(each.input().field(), each.input().label(), each.factor(), each.capped()));
            metrics.forEach(metric -> row.add(value(each.kept(), metric)));
            row.add(each.tried() ? each.feasible() : "");
            row.add(each.standing().map(Standing::toString).orElse(""));
            row.add(each.loss().isPresent() ? each.loss().getAsDouble() : "");
            row.add(each.best().map(best -> best.status().toString()).orElse(""));
            row.add(value(each.best().flatMap(Solution::design), subject.objective()));
            row.add(each.refused().orElse(""));
            rows.add(row);
        }
        return Csv.text(columns, rows);
    }

    private static Object value(Optional<Design> design, String metric) {
        return design.<Object>map(known -> known.metrics().get(metric)).orElse("");
    }
}
