package org.relopt.internal.study.summary;

import static org.relopt.internal.output.TableFormat.cell;
import static org.relopt.internal.output.TableFormat.rough;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relopt.api.explain.Table;
import org.relopt.internal.output.Cells;
import org.relopt.internal.study.statistics.Spread;
import org.relopt.internal.study.summary.Summary.Gain;
import org.relopt.internal.study.summary.Summary.InstanceSummary;
import org.relopt.internal.study.summary.Summary.PairTest;
import org.relopt.internal.study.summary.Summary.Performance;
import org.relopt.internal.study.summary.Summary.Standing;

/** A summary as tables, the same for every format. */
public final class SummaryTables {
    private static final List<String> STANDING = List.of("optimizer", "runs", "feasible", "A", "M", "O", "T", "rank");
    private static final List<String> TEST = List.of("first", "second", "n", "p", "Holm p", "effect", "better");

    /** Over fewer instances, no signed-rank test can be significant. */
    private static final int FEWEST_TO_TELL = 6;

    private final Summary summary;

    public SummaryTables(Summary summary) {
        this.summary = summary;
    }

    /** The study's name, then its size and budget. */
    public List<String> heading() {
        String runs = summary.finished() == summary.planned()
                ? count(summary.planned(), "run")
                : String.format(Locale.ROOT, "so far %,d of %s", summary.finished(), count(summary.planned(), "run"));
        return List.of(
                summary.name(),
                count(summary.instances().size(), "instance") + ", "
                        + count(summary.optimizers().size(), "optimizer") + ", " + count(summary.seeds(), "seed") + ": "
                        + runs + "; " + summary.budget() + ".");
    }

    private static String count(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** The tables that a person reads, from the detail to the verdict. None is empty. */
    public List<Table> forReading() {
        return tables(true).stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    /** All of them, in full. */
    public List<Table> forExport() {
        return Stream.concat(tables(false).stream(), Stream.of(convergence())).toList();
    }

    private List<Table> tables(boolean brief) {
        return List.of(
                references(),
                published(),
                objective(),
                time(),
                accuracy(),
                instanceTests(brief && summary.instances().size() > 1),
                groups(),
                standings(),
                tests(brief ? FEWEST_TO_TELL : 0),
                skipped(),
                failures());
    }

    private Table references() {
        Table table = new Table("instances", "Instances", "instance", "goal", "reference", "proved");
        summary.instances().forEach(one -> table.add(one.name(), one.goal(), cell(one.reference()), one.proved()));
        return table.note("The reference is " + (published().rows().isEmpty() ? "" : "the published value, or else ")
                + "the proved optimum, or else the best that any run found.");
    }

    private Table published() {
        Table table = new Table("published", "Published values", "instance", "published", "best found", "verdict");
        summary.instances()
                .forEach(one -> one.published()
                        .ifPresent(value -> table.add(
                                one.name(), cell(one.reference()), cell(value.bestFound()), value.verdict())));
        return table;
    }

    private Table objective() {
        return spreads(
                        "objective",
                        "Objective",
                        "MPCI",
                        result -> spread(result.objective(), result.objectiveGain(), false))
                .note("Of the runs that found a feasible design. MPCI: per cent better than " + summary.baseline()
                        + ".");
    }

    private Table time() {
        return spreads("time", "Seconds", "MPTI", result -> spread(result.seconds(), result.timeGain(), true))
                .note("MPTI: per cent quicker than " + summary.baseline() + ".");
    }

    private Table spreads(String id, String title, String gain, Function<Performance, List<Object>> cells) {
        List<String> columns =
                List.of("best", "mean", "worst", "deviation", gain + " best", gain + " mean", gain + " worst");
        return perResult(id, title, columns, (instance, result) -> List.of(cells.apply(result)));
    }

    private static List<Object> spread(Optional<Spread> spread, Optional<Gain> gain, boolean roughly) {
        Function<Optional<Double>, Object> value = roughly ? number -> rough(number) : number -> cell(number);
        return List.of(
                value.apply(spread.map(Spread::best)),
                value.apply(spread.map(Spread::mean)),
                value.apply(spread.map(Spread::worst)),
                rough(spread.map(Spread::deviation)),
                rough(gain.flatMap(Gain::best)),
                rough(gain.flatMap(Gain::mean)),
                rough(gain.flatMap(Gain::worst)));
    }

    private Table accuracy() {
        List<String> columns = List.of("runs", "feasible", "optimal", "A", "M", "reached", "median", "expected");
        return perResult(
                        "accuracy",
                        "Errors, and evaluations to target",
                        columns,
                        (instance, result) -> List.of(List.of(
                                result.runs(),
                                result.feasible(),
                                result.optimal(),
                                rough(result.averageError()),
                                rough(result.maximumError()),
                                result.toTarget().reached(),
                                rough(result.toTarget().medianEvaluations()),
                                rough(result.toTarget().expectedEvaluations()))))
                .note("A, M: average and maximum relative error. Median: of the runs that reached the target."
                        + " Expected: with restarts after those that did not.");
    }

    private Table convergence() {
        List<String> columns = List.of("evaluations", "best", "median", "worst");
        return perResult(
                "convergence",
                "Convergence",
                columns,
                (instance, result) -> result.convergence().stream()
                        .map(point -> List.of(point.evaluations(), point.best(), point.median(), cell(point.worst())))
                        .toList());
    }

    private Table perResult(
            String id,
            String title,
            List<String> columns,
            BiFunction<InstanceSummary, Performance, List<List<Object>>> rows) {
        Table table = table(id, title, List.of("instance", "optimizer"), columns);
        for (InstanceSummary instance : summary.instances()) {
            for (Performance result : instance.results()) {
                rows.apply(instance, result)
                        .forEach(row -> add(table, List.of(instance.name(), result.optimizer()), row));
            }
        }
        return table;
    }

    private Table groups() {
        Table table = table("groups", "Standings in each group", List.of("group"), STANDING);
        summary.groups()
                .forEach(group -> group.standings().forEach(one -> add(table, List.of(group.name()), cells(one))));
        return table;
    }

    private Table standings() {
        Table table = table("standings", "Standings", List.of(), STANDING);
        summary.standings().forEach(one -> add(table, List.of(), cells(one)));
        return table.note(
                "A, M: average and maximum relative error. O: share of runs at the reference. T: mean seconds."
                        + summary.friedman().map(SummaryTables::sentence).orElse(""));
    }

    private static String sentence(Summary.Friedman test) {
        return " Friedman's test of the ranks over " + test.blocks() + " " + test.over() + ": chi-square "
                + Cells.number(test.chiSquare(), 4) + " with " + count(test.degreesOfFreedom(), "degree")
                + " of freedom, p = " + Cells.number(test.p(), 3)
                + (test.p() < Summary.SIGNIFICANCE ? "." : ", which is not significant.");
    }

    private static List<Object> cells(Standing one) {
        return List.of(
                one.optimizer(),
                one.runs(),
                one.feasible(),
                rough(one.averageError()),
                rough(one.maximumError()),
                rough(one.optimalityRate()),
                rough(one.meanSeconds()),
                rough(one.meanRank()));
    }

    private Table instanceTests(boolean onlySignificant) {
        String title = (onlySignificant ? "Significant differences" : "Pairs") + " on each instance";
        Table table = table("instanceTests", title, List.of("instance"), TEST);
        summary.instances()
                .forEach(instance -> instance.pairs().stream()
                        .filter(pair -> !onlySignificant || pair.winner().isPresent())
                        .forEach(pair -> add(table, List.of(instance.name()), cells(pair))));
        return table.note(
                "Mann-Whitney tests. The effect is Cliff's delta: 1 if the first always wins, -1 if the second does.");
    }

    private Table tests(int leastInstances) {
        Table table = table("tests", "Pairs across the instances", List.of(), TEST);
        summary.pairs().stream()
                .filter(pair -> pair.size() >= leastInstances)
                .forEach(pair -> add(table, List.of(), cells(pair)));
        return table.note(
                "Wilcoxon signed-rank tests. The effect is the rank-biserial correlation, positive where the first is better.");
    }

    private static List<Object> cells(PairTest pair) {
        return List.of(
                pair.first(),
                pair.second(),
                pair.size(),
                rough(pair.p()),
                rough(pair.holm()),
                rough(pair.effect()),
                pair.winner().orElse("not significant"));
    }

    private Table skipped() {
        Table table = new Table("skipped", "Skipped", "instance", "optimizer", "reason");
        summary.skipped().forEach(pair -> table.add(pair.instance(), pair.optimizer(), pair.reason()));
        return table;
    }

    private Table failures() {
        Table table = new Table("failures", "Failed runs", "instance", "optimizer", "runs", "first seed", "fault");
        summary.failures()
                .forEach(one -> table.add(one.instance(), one.optimizer(), one.runs(), one.seed(), one.message()));
        return table;
    }

    private static Table table(String id, String title, List<String> keys, List<String> columns) {
        return new Table(
                id, title, Stream.concat(keys.stream(), columns.stream()).toArray(String[]::new));
    }

    private static void add(Table table, List<String> keys, List<Object> cells) {
        List<Object> row = new ArrayList<>(keys);
        row.addAll(cells);
        table.add(row.toArray());
    }
}
