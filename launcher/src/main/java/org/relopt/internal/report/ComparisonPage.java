package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.Page.Answer;
import org.relopt.internal.report.Page.Figure;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.study.statistics.Spread;
import org.relopt.internal.study.summary.Comparison;
import org.relopt.internal.study.summary.Summary;
import org.relopt.internal.study.summary.Summary.InstanceSummary;
import org.relopt.internal.study.summary.Summary.Performance;
import org.relopt.internal.study.summary.Summary.Standing;
import org.relopt.internal.study.summary.SummaryTables;

/** The report of {@code compare}. */
public final class ComparisonPage {
    private static final int MOST_OPEN_INSTANCES = 6;
    private static final int MOST_INSTANCES = 200;
    private static final TableBlocks TABLES = new TableBlocks(40, "the study's --output folder has all");

    private final Summary summary;

    private ComparisonPage(Summary summary) {
        this.summary = summary;
    }

    public static Page of(Comparison comparison) {
        Summary summary = comparison.summary();
        ComparisonPage page = new ComparisonPage(summary);
        SummaryTables tables = new SummaryTables(summary);
        List<Block> standings = new ArrayList<>();
        List<Block> details = new ArrayList<>();
        for (Table table : tables.forReading()) {
            if (table.id().equals("standings")) {
                standings.addAll(TABLES.of(table, Optional.empty()));
            } else {
                details.addAll(TABLES.titled(table, Optional.empty()));
            }
        }
        return new Page(
                "Comparison of optimizers",
                summary.name(),
                "",
                tables.heading().get(1),
                comparison.warnings(),
                page.answer(),
                List.of(
                        new Section("Standings", standings),
                        new Section("On each instance", page.instances()),
                        new Section("In detail", details)));
    }

    private Answer answer() {
        List<Standing> ranked = summary.standings().stream()
                .filter(standing -> standing.meanRank().isPresent())
                .sorted(Comparator.comparing(standing -> standing.meanRank().orElseThrow()))
                .toList();
        List<String> sentences = new ArrayList<>(caveats());
        if (ranked.size() < 2) {
            String headline = "No ranking: that takes two optimizers with runs on the same instances.";
            return new Answer(Tone.PLAIN, "Not tested", headline, sentences, figures(summary.standings()));
        }
        List<String> leaders = ranked.stream()
                .filter(standing -> standing.meanRank().equals(ranked.get(0).meanRank()))
                .map(Standing::optimizer)
                .toList();
        List<String> beaten = beatenBy(leaders.get(0));
        boolean clear = leaders.size() == 1 && beaten.size() >= ranked.size() - 1;
        sentences.add(
                0,
                beaten.isEmpty()
                        ? "The rank tests do not show that " + leaders.get(0)
                                + " beats any other; chance may explain the order."
                        : "By rank tests with Holm's correction, " + leaders.get(0) + " beats " + Words.list(beaten)
                                + ".");
        return new Answer(
                clear ? Tone.GOOD : Tone.OPEN,
                clear ? "Significant" : beaten.isEmpty() ? "Not significant" : "Significant in part",
                Words.list(leaders) + (leaders.size() == 1 ? " ranks first." : " share the first rank."),
                sentences,
                figures(ranked));
    }

    private List<String> beatenBy(String optimizer) {
        List<Summary.PairTest> pairs =
                summary.instances().size() == 1 ? summary.instances().get(0).pairs() : summary.pairs();
        return pairs.stream()
                .filter(pair -> pair.winner().equals(Optional.of(optimizer)))
                .map(pair -> pair.first().equals(optimizer) ? pair.second() : pair.first())
                .toList();
    }

    private List<String> caveats() {
        long proved =
                summary.instances().stream().filter(InstanceSummary::proved).count();
        boolean published =
                summary.instances().stream().anyMatch(one -> one.published().isPresent());
        String elsewhere = "; elsewhere the reference is " + (published ? "the published value, or else " : "")
                + "the best of any run.";
        List<String> sentences = new ArrayList<>(List.of(
                (published ? "The reference is the proved optimum on " : "The optimum is proved on ") + proved + " of "
                        + Words.count(summary.instances().size(), "instance")
                        + (proved == summary.instances().size() ? "." : elsewhere)));
        if (summary.finished() < summary.planned()) {
            sentences.add("The study is unfinished.");
        }
        int failed = summary.failures().stream().mapToInt(Summary.Failure::runs).sum();
        if (failed > 0) {
            sentences.add(Words.count(failed, "run") + " failed.");
        }
        return sentences;
    }

    private static List<Figure> figures(List<Standing> standings) {
        return standings.stream()
                .flatMap(standing -> standing.optimalityRate().stream()
                        .map(rate -> new Figure(
                                standing.optimizer(),
                                Cells.number(100 * rate, 3) + "%",
                                "of runs reach the reference")))
                .limit(Page.MOST_FIGURES)
                .toList();
    }

    private List<Block> instances() {
        List<InstanceSummary> instances = summary.instances().stream()
                .filter(instance -> instance.reference().isPresent())
                .toList();
        List<Block> blocks = new ArrayList<>();
        List<Block> folded = new ArrayList<>();
        for (InstanceSummary instance : instances.subList(0, Math.min(instances.size(), MOST_INSTANCES))) {
            if (instances.indexOf(instance) < MOST_OPEN_INSTANCES) {
                blocks.add(new Block.Heading(instance.name()));
                blocks.addAll(charts(instance));
            } else {
                folded.add(new Block.Fold(instance.name(), charts(instance)));
            }
        }
        if (!folded.isEmpty()) {
            String left = instances.size() > MOST_INSTANCES ? ", of " + (instances.size() - MOST_OPEN_INSTANCES) : "";
            blocks.add(new Block.Fold(Words.count(folded.size(), "more instance") + left, folded));
        }
        return blocks;
    }

    private List<Block> charts(InstanceSummary instance) {
        String objective = Tables.words(instance.objective());
        double reference = instance.reference().orElseThrow();
        String name =
                instance.proved() ? "optimum" : instance.published().isPresent() ? "published value" : "best found";
        List<String> labels = new ArrayList<>();
        List<List<Double>> boxes = new ArrayList<>();
        Plot curves = new Plot("steps", "evaluations", "median " + objective).with("xScale", "log");
        for (Performance result : instance.results()) {
            if (result.objective().isPresent()) {
                labels.add(result.optimizer());
                boxes.add(box(result.objective().get()));
                curves.series(
                        result.optimizer(),
                        result.convergence().stream()
                                .map(point -> List.<Number>of(point.evaluations(), point.median()))
                                .toList());
            }
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Text("Goal: "
                + instance.goal().replace(instance.objective(), objective) + ". The " + name + " is "
                + Words.number(reference)
                + ". A box spans the middle half of the runs, and its whiskers all of them.")));
        if (!boxes.isEmpty()) {
            blocks.add(new Plot("boxes", "optimizer", objective)
                    .rows(labels, 28)
                    .series(objective, boxes)
                    .reference(name, reference));
        }
        if (instance.results().stream().anyMatch(result -> !result.convergence().isEmpty())) {
            blocks.add(curves.reference(name, reference));
        }
        return blocks;
    }

    /** From the least value to the greatest. */
    static List<Double> box(Spread spread) {
        return Stream.of(spread.best(), spread.lowerQuartile(), spread.median(), spread.upperQuartile(), spread.worst())
                .sorted()
                .toList();
    }
}
