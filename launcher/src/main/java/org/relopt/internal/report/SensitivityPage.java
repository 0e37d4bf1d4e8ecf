package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.relopt.api.Limit;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Measure;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.Page.Answer;
import org.relopt.internal.report.Page.Figure;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.results.DesignTables;
import org.relopt.internal.results.Subject;
import org.relopt.internal.sensitivity.Conclusion;
import org.relopt.internal.sensitivity.Sensitivity;
import org.relopt.internal.sensitivity.SensitivityTables;
import org.relopt.internal.sensitivity.Swings;
import org.relopt.internal.sensitivity.Swings.Swing;
import org.relopt.internal.sensitivity.Uncertainty;
import org.relopt.solve.Design;

/** The report of {@code sensitivity}. */
public final class SensitivityPage {
    private static final int MOST_BARS = 12;
    private static final int MOST_INPUTS = 100;

    /** A probability nearer to 1 than this is drawn by its complement. */
    private static final double MANY_NINES = 1e-6;

    private final Sensitivity result;
    private final Subject subject;
    private final Conclusion conclusion;

    private SensitivityPage(Sensitivity result) {
        this.result = result;
        subject = result.subject();
        conclusion = new Conclusion(result, new Swings(result));
    }

    public static Page of(Sensitivity result) {
        SensitivityPage page = new SensitivityPage(result);
        return DesignPage.page("Sensitivity report", page.subject, result.warnings(), page.answer(), page.sections());
    }

    private Answer answer() {
        List<Figure> figures = new ArrayList<>();
        result.uncertainty()
                .flatMap(Uncertainty::feasible)
                .ifPresent(all -> figures.add(new Figure(
                        "chance the limits hold",
                        SensitivityTables.percent(all.chance()),
                        "95% interval: " + SensitivityTables.range(all))));
        result.chosen().ifPresent(design -> figures.addAll(DesignPage.figures(subject, design)));
        List<String> sentences = new ArrayList<>(conclusion.origin());
        sentences.addAll(conclusion.caveats());
        sentences.replaceAll(Words::capital);
        boolean holds = result.chosen().filter(Design::feasible).isPresent();
        boolean firm = !conclusion.turns() && conclusion.isComplete() && conclusion.isProved();
        String factor = "a factor of " + Measure.PLAIN.exact(result.factor());
        return new Answer(
                !holds ? Tone.BAD : !conclusion.hasDecision() ? Tone.PLAIN : firm ? Tone.GOOD : Tone.OPEN,
                !holds ? "Limits not met" : conclusion.turns() ? "Sensitive to " + factor : "Tested to " + factor,
                conclusion.sentence(),
                sentences,
                figures.subList(0, Math.min(figures.size(), Page.MOST_FIGURES)));
    }

    private List<Section> sections() {
        if (result.chosen().isEmpty()) {
            return List.of();
        }
        Design chosen = result.chosen().get();
        List<Section> sections = new ArrayList<>();
        conclusion.swings().metrics().forEach(metric -> sections.add(tornado(metric, chosen)));
        SensitivityTables tables = new SensitivityTables(conclusion);
        tables.draws().forEach(table -> sections.add(section(table)));
        List<Block> design = new ArrayList<>(List.of(DesignBlocks.rows(subject, chosen)));
        design.addAll(DesignBlocks.ofMetrics(subject, new DesignTables(subject, chosen).limits()));
        sections.add(new Section(result.solved().isPresent() ? "The design under test, A" : "The design", design));
        sections.add(section(tables.cases(MOST_INPUTS)));
        sections.add(section(tables.others()));
        return sections;
    }

    private Section section(Table table) {
        List<List<Object>> rows = table.rows().stream()
                .map(row -> row.stream().map(SensitivityPage::cell).toList())
                .toList();
        List<String> headings = table.columns().stream()
                .map(column -> Prose.of(subject, column))
                .toList();
        return new Section(table.title(), rows.isEmpty() ? List.of() : List.of(Grid.of(headings, rows, table.note())));
    }

    private static Object cell(Object value) {
        boolean met = value.equals(DesignTables.MET);
        return met || value.equals(DesignTables.NOT_MET) ? Grid.Cell.verdict(value.toString(), met) : value;
    }

    private Section tornado(String metric, Design chosen) {
        List<Swing> all = conclusion.swings().moving(metric);
        List<Swing> swings = conclusion.swings().visible(metric, MOST_BARS);
        String drawn = subject.metric(metric)
                .complement()
                .filter(rest -> chosen.metrics().getOrDefault(rest, 1.0) < MANY_NINES)
                .orElse(metric);
        DoubleUnaryOperator side = value -> drawn.equals(metric) ? value : 1 - value;
        Optional<Limit> limit = subject.goal().limit(metric);
        Plot plot = new Plot(
                        "tornado",
                        "input",
                        Measure.PLAIN,
                        Tables.words(drawn),
                        subject.amounts().measure(drawn))
                .rows(swings.stream().map(swing -> swing.input().label()).toList(), 25)
                .with("base", chosen.metric(drawn))
                .with(
                        "limits",
                        limit.map(ends -> List.of(ends.min(), ends.max())).orElse(List.of()).stream()
                                .filter(Double::isFinite)
                                .map(side::applyAsDouble)
                                .toList());
        for (boolean multiplied : List.of(false, true)) {
            plot.series(
                    (multiplied ? "input × " : "input ÷ ") + Measure.PLAIN.exact(result.factor()),
                    swings.stream()
                            .map(swing -> swing.kept(multiplied)
                                    .map(kept -> kept.metric(drawn))
                                    .filter(Double::isFinite)
                                    .<Object>map(value -> value)
                                    .orElse(""))
                            .toList());
        }
        String note = "Each bar runs from the design's " + Tables.words(drawn) + " as given, "
                + subject.amounts().of(drawn, chosen).text() + ", to its value with that input off."
                + (all.size() > swings.size()
                        ? " These are the longest " + swings.size() + " of " + all.size() + "."
                        : "");
        return new Section("What moves the " + Tables.words(drawn), new Block.Text(note), plot);
    }
}
