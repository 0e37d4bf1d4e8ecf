package org.relopt.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Ranking;
import org.relopt.api.explain.Table;
import org.relopt.internal.input.WeightedSum;
import org.relopt.internal.output.Worded;
import org.relopt.solve.Design;

/** Designs in columns, as tables that the terminal, CSV and reports share. */
public record SideBySide(Subject subject, List<NamedDesign> designs) {
    /** A row for each metric that all the designs have. Two designs get a column for the change from one to the other. */
    public Table metrics() {
        return metrics(subject.amounts()::of);
    }

    /** The same, with each value in everyday terms too. */
    public Table glossedMetrics() {
        return metrics((metric, design) ->
                new Worded(design.metric(metric), subject.amounts().glossed(metric, design)));
    }

    private Table metrics(BiFunction<String, Design, Worded> value) {
        boolean pair = designs.size() == 2;
        Table table = table("metrics", "Metrics", List.of("metric"), pair ? List.of("change") : List.of());
        for (Metric metric : subject.metrics()) {
            if (designs.stream().allMatch(named -> named.design().metrics().containsKey(metric.name()))) {
                List<Object> row = row(List.of(metric.name()), design -> value.apply(metric.name(), design));
                if (pair) {
                    row.add(subject.amounts().change(metric.name(), change(metric)));
                }
                table.add(row.toArray());
            }
        }
        return table;
    }

    /** A probability near 1 has lost the digits that its complement still has. */
    private double change(Metric metric) {
        Design before = designs.get(0).design();
        Design after = designs.get(1).design();
        Optional<String> complement = metric.complement().filter(name -> before.metric(metric.name()) > 0.5);
        String name = complement.orElse(metric.name());
        if (after.metric(name) == before.metric(name)) {
            return 0;
        }
        return (complement.isPresent() ? -1 : 1) * (after.metric(name) - before.metric(name));
    }

    /** A row for each limit, which says whether each design meets it. */
    public Table limits() {
        Table table = table("limits", "Limits", List.of("metric", "limit"), List.of());
        for (Limit limit : subject.goal().limits()) {
            table.add(row(
                            List.of(limit.metric(), Wording.range(subject, limit)),
                            design -> DesignTables.verdict(limit, design))
                    .toArray());
        }
        return table;
    }

    /** A row for each term of a weighted sum, with what it adds for each design. */
    public Table terms() {
        Table table = table("terms", "What each term adds to the objective", List.of("metric", "weight"), List.of());
        for (WeightedSum.Term term : subject.sum().map(WeightedSum::terms).orElse(List.of())) {
            table.add(row(
                            List.of(term.metric(), Worded.exact(term.weight())),
                            design -> subject.amounts().of(subject.objective(), term.of(design.metric(term.metric()))))
                    .toArray());
        }
        return table;
    }

    /** Those of the tables that have rows. */
    public List<Table> tables() {
        return Stream.of(glossedMetrics(), terms(), limits())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Which designs meet the limits, and which of those is best in the objective, as far as the goal has either. */
    public String verdict() {
        List<NamedDesign> feasible =
                designs.stream().filter(named -> named.design().feasible()).toList();
        Goal goal = subject.goal();
        if (feasible.isEmpty()) {
            return "No design meets every limit.";
        }
        if (!subject.instance().hasObjective()) {
            return goal.limits().isEmpty() ? "" : "Within the limits: " + names(feasible) + ".";
        }
        Ranking ranking = new Ranking(subject.metrics(), goal.withObjective(subject.objective(), goal.maximizes()));
        Function<NamedDesign, Double> score = named -> ranking.score(subject.values(named.design()));
        double best =
                feasible.stream().map(score).min(Comparator.naturalOrder()).orElseThrow();
        return (goal.maximizes() ? "Highest " : "Lowest ") + Wording.objective(subject)
                + (goal.limits().isEmpty() ? ": " : " within the limits: ")
                + names(feasible.stream()
                        .filter(named -> score.apply(named) <= best
                                || score.apply(named) - best <= Math.abs(best) * Limit.TOLERANCE)
                        .toList())
                + ".";
    }

    private static String names(List<NamedDesign> some) {
        return some.stream().map(NamedDesign::name).collect(Collectors.joining(", "));
    }

    private Table table(String id, String title, List<String> first, List<String> last) {
        return new Table(
                id,
                title,
                Stream.of(first.stream(), designs.stream().map(NamedDesign::name), last.stream())
                        .flatMap(names -> names)
                        .toArray(String[]::new));
    }

    private List<Object> row(List<Object> first, Function<Design, Object> cell) {
        List<Object> row = new ArrayList<>(first);
        designs.forEach(named -> row.add(cell.apply(named.design())));
        return row;
    }
}
