package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.explain.EvaluationReport;
import org.relopt.internal.explain.Illustration;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.input.WeightedSum;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.Page.Answer;
import org.relopt.internal.report.Page.Figure;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.NamedDesign;
import org.relopt.internal.results.SideBySide;
import org.relopt.internal.results.Subject;

/** The report of {@code evaluate} with several designs. */
final class SideBySidePage {
    private SideBySidePage() {}

    static Page of(EvaluationReport report) {
        Evaluation evaluation = report.evaluation();
        Subject subject = evaluation.subject();
        SideBySide designs = new SideBySide(subject, evaluation.designs());
        List<Section> sections = new ArrayList<>(List.of(
                new Section(designs.metrics().title(), DesignBlocks.ofMetrics(subject, designs.glossedMetrics())),
                new Section(designs.terms().title(), terms(designs)),
                new Section(designs.limits().title(), DesignBlocks.ofMetrics(subject, designs.limits()))));
        for (int index = 0; index < report.shown().size(); index++) {
            Illustration shown = report.shown().get(index);
            List<Block> blocks = new ArrayList<>(Pictures.of(shown, Pictures.MOST_SHEETS));
            blocks.add(new DesignBlocks(subject, shown).bill());
            sections.add(
                    new Section("Design: " + evaluation.designs().get(index).name(), blocks));
        }
        String count = Words.count(evaluation.designs().size(), "design") + " side by side";
        Answer answer = new Answer(
                evaluation.designs().stream().anyMatch(named -> named.design().feasible()) ? Tone.PLAIN : Tone.BAD,
                count,
                designs.verdict().isEmpty() ? count + "." : Prose.of(subject, designs.verdict()),
                List.of("The designs were given, not searched for, so none is proved to be the best."),
                evaluation.designs().stream()
                        .limit(Page.MOST_FIGURES)
                        .map(named -> figure(subject, named))
                        .toList());
        return DesignPage.page(subject, evaluation.warnings(), answer, sections);
    }

    private static Figure figure(Subject subject, NamedDesign named) {
        return new Figure(
                named.name(),
                subject.amounts().of(subject.objective(), named.design()).text(),
                Tables.words(subject.objective()) + (named.design().feasible() ? "" : "; misses a limit"));
    }

    /** What each term of a weighted sum adds for each design, as stacked bars and as a table. */
    static List<Block> terms(SideBySide designs) {
        Subject subject = designs.subject();
        if (subject.sum().isEmpty()) {
            return List.of();
        }
        Plot plot = new Plot(
                        "bars",
                        "design",
                        subject.amounts().measure(subject.objective()).heading(subject.objective()))
                .rows(designs.designs().stream().map(NamedDesign::name).toList(), 34)
                .with("stacked", true);
        for (WeightedSum.Term term : subject.sum().get().terms()) {
            plot.series(
                    Tables.words(term.metric()),
                    designs.designs().stream()
                            .map(named -> term.of(named.design().metric(term.metric())))
                            .toList());
        }
        List<Block> blocks = new ArrayList<>(List.of(plot));
        blocks.addAll(DesignBlocks.ofMetrics(subject, designs.terms()));
        return blocks;
    }
}
