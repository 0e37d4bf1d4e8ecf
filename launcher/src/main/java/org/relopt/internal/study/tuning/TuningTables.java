package org.relopt.internal.study.tuning;

import static org.relopt.internal.output.TableFormat.cell;
import static org.relopt.internal.output.TableFormat.rough;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.relopt.api.explain.Table;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.ShellWords;
import org.relopt.internal.study.statistics.Spread;

/** A tuning as tables, the same for every format. */
public final class TuningTables {
    private final Tuning tuning;

    public TuningTables(Tuning tuning) {
        this.tuning = tuning;
    }

    public List<String> heading() {
        return List.of(
                "Tuning " + tuning.optimizer() + " on " + tuning.instance(),
                "Response: " + (tuning.maximizes() ? "highest " : "lowest ") + tuning.response() + ". "
                        + tuning.runs().size() + " runs of a face-centred central composite design; " + tuning.budget()
                        + ".");
    }

    public List<Table> tables() {
        return List.of(runs(), coefficients(), anova(), confirmation());
    }

    /** The recommended values as options of a command. */
    public String options() {
        return tuning.recommended().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .map(option -> "--param " + ShellWords.quoted(option))
                .collect(Collectors.joining(" "));
    }

    public Table runs() {
        List<String> columns = new ArrayList<>(List.of("seed"));
        tuning.surface().factors().forEach(factor -> columns.add(factor.name()));
        columns.addAll(List.of(tuning.response(), "feasible"));
        Table table = new Table("runs", "Runs", columns.toArray(String[]::new));
        for (Tuning.Trial run : tuning.runs()) {
            List<Object> row = new ArrayList<>(List.of(run.seed()));
            row.addAll(run.values());
            row.addAll(List.of(run.response(), run.feasible()));
            table.add(row.toArray());
        }
        return table;
    }

    private Table coefficients() {
        Surface surface = tuning.surface();
        Table table = new Table("coefficients", "Coefficients", "term", "natural", "coded", "standard error", "t", "p");
        surface.coefficients()
                .forEach(one -> table.add(
                        one.term(),
                        one.natural(),
                        one.coded(),
                        rough(one.standardError()),
                        rough(one.t()),
                        rough(one.p())));
        return table.note("Coded factors run from -1 to 1; the errors and tests are of those. S = "
                + Cells.number(surface.standardError(), 4)
                + surface.rSquared()
                        .map(share -> ", R-squared = " + Cells.number(share, 4))
                        .orElse("")
                + surface.adjustedRSquared()
                        .map(share -> ", adjusted " + Cells.number(share, 4))
                        .orElse("") + ".");
    }

    private Table anova() {
        Table table = new Table(
                "anova", "Analysis of variance", "source", "df", "sequential SS", "adjusted SS", "MS", "F", "p");
        tuning.surface()
                .anova()
                .forEach(one -> table.add(
                        one.source(),
                        one.degreesOfFreedom(),
                        rough(one.sequential()),
                        rough(one.adjusted()),
                        rough(one.meanSquare()),
                        rough(one.f()),
                        rough(one.p())));
        return table;
    }

    private Table confirmation() {
        Table table = new Table(
                "confirmation",
                "Confirmation on fresh seeds",
                "values",
                "runs",
                "feasible",
                "best",
                "mean",
                "worst",
                "deviation");
        add(table, "recommended", tuning.confirmation().recommended());
        add(table, "defaults", tuning.confirmation().defaults());
        return table.note("The fit predicts " + Cells.number(tuning.predicted()) + " at the recommended values.");
    }

    private static void add(Table table, String name, Tuning.Sample sample) {
        Optional<Spread> spread = sample.response();
        table.add(
                name,
                sample.runs(),
                sample.feasible(),
                cell(spread.map(Spread::best)),
                cell(spread.map(Spread::mean)),
                cell(spread.map(Spread::worst)),
                rough(spread.map(Spread::deviation)));
    }
}
