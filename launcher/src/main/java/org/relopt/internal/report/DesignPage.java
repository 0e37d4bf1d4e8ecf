package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.EvaluationReport;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.Illustration;
import org.relopt.internal.explain.SolutionReport;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Measure;
import org.relopt.internal.output.Words;
import org.relopt.internal.report.Page.Answer;
import org.relopt.internal.report.Page.Figure;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.results.DesignTables;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.SideBySide;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.Wording;
import org.relopt.solve.Design;
import org.relopt.solve.Improvement;
import org.relopt.solve.Outcome;
import org.relopt.solve.Status;

/** The report of {@code solve}, {@code evaluate} and {@code explain}. */
public final class DesignPage {
    private static final int MOST_TRACE_POINTS = 1000;

    private DesignPage() {}

    public static Page of(SolutionReport report) {
        Solution solution = report.solution();
        Subject subject = solution.subject();
        List<Section> sections = new ArrayList<>();
        String title = solution.design().isPresent() ? "The design" : "The nearest design found";
        report.shown().ifPresent(shown -> sections.addAll(sections(subject, shown, report.explanation(), title)));
        if (!solution.beforeAndAfter().isEmpty()) {
            SideBySide both = new SideBySide(subject, solution.beforeAndAfter());
            List<Block> blocks = new ArrayList<>(DesignBlocks.ofMetrics(subject, both.glossedMetrics()));
            if (subject.sum().isPresent()) {
                blocks.add(new Block.Heading(both.terms().title()));
                blocks.addAll(SideBySidePage.terms(both));
            }
            // Straight after the picture.
            sections.add(1, new Section("Before and after", blocks));
        }
        sections.add(new Section("The search", search(solution)));
        return page(subject, solution.warnings(), answer(subject, solution, solution.shown()), sections);
    }

    public static Page of(EvaluationReport report) {
        Evaluation evaluation = report.evaluation();
        if (evaluation.isSideBySide()) {
            return SideBySidePage.of(report);
        }
        Subject subject = evaluation.subject();
        Design design = evaluation.design();
        String objective = subject.objective();
        boolean asItStands = design.rows().isEmpty();
        String origin = asItStands
                ? "This is the system as it stands, with nothing added."
                : "The design was given, not searched for, so it is not proved to be the best.";
        String changes = report.explanation()
                .map(Explanation::changes)
                .filter(tried -> tried.examined() > 0)
                .map(tried -> " " + tried.summary())
                .orElse("");
        String standing = subject.goal().limits().isEmpty()
                ? (asItStands ? "As it stands" : "Given design")
                : design.feasible() ? "Meets every limit" : "Misses a limit";
        Answer answer = new Answer(
                design.feasible() ? Tone.PLAIN : Tone.BAD,
                standing,
                (asItStands ? "The system's " : "This design's ")
                        + Prose.of(subject, subject.sum().isPresent() ? Wording.objective(subject) : objective) + " is "
                        + subject.amounts().glossed(objective, design) + ".",
                List.of(origin + changes),
                figures(subject, design));
        return page(
                subject,
                evaluation.warnings(),
                answer,
                sections(
                        subject,
                        report.shown().get(0),
                        report.explanation(),
                        asItStands ? "The system" : "The design"));
    }

    /** The given sections, and then the assumptions and the inputs. */
    static Page page(Subject subject, List<String> warnings, Answer answer, List<Section> sections) {
        return page("Design report", subject, warnings, answer, sections);
    }

    static Page page(String kind, Subject subject, List<String> warnings, Answer answer, List<Section> sections) {
        return new Page(
                kind + " · " + subject.model(),
                subject.instance().name(),
                subject.instance().description().orElse(""),
                subject.goal().equals(Goal.none()) ? "" : "Goal: " + Prose.of(subject, Wording.goal(subject)),
                warnings,
                answer,
                new BasisSections(subject).after(sections));
    }

    private static List<Section> sections(
            Subject subject, Illustration shown, Optional<Explanation> explanation, String title) {
        DesignTables tables = new DesignTables(subject, shown.design());
        List<Section> sections = new ArrayList<>(List.of(
                new Section(title, Pictures.of(shown, Pictures.MOST_SHEETS)),
                new Section("Bill of materials", new DesignBlocks(subject, shown).bill())));
        for (Table table : List.of(tables.terms(), tables.limits(), tables.metrics())) {
            sections.add(new Section(table.title(), DesignBlocks.ofMetrics(subject, table)));
        }
        explanation.ifPresent(found -> sections.addAll(ExplanationSections.of(subject, found)));
        return sections;
    }

    private static Answer answer(Subject subject, Solution result, Optional<Design> shown) {
        List<String> sentences = new ArrayList<>(List.of(Wording.verdict(result)));
        sentences.addAll(Wording.unmet(result));
        sentences.replaceAll(sentence -> Words.capital(Prose.of(subject, sentence)));
        if (result.cannotWorkAsItStands()) {
            sentences.add(Wording.NO_BEFORE);
        }
        sentences.addAll(mishaps(result));
        if (result.design().isEmpty() && shown.isPresent()) {
            sentences.add("What follows is the nearest design found.");
        }
        List<Figure> figures = shown.map(design -> figures(subject, design)).orElse(List.of());
        Goal goal = subject.goal();
        String best =
                (goal.maximizes() ? "The highest " : "The lowest ") + Prose.of(subject, Wording.objective(subject));
        String value = shown.map(design -> subject.amounts().glossed(subject.objective(), design))
                        .orElse("") + ".";
        return switch (result.status()) {
            case OPTIMAL -> new Answer(Tone.GOOD, "Proved optimal", best + " is " + value, sentences, figures);
            case FEASIBLE ->
                new Answer(Tone.OPEN, "Not proved optimal", best + " found is " + value, sentences, figures);
            case INFEASIBLE, UNKNOWN -> noDesign(result, sentences, figures);
        };
    }

    static Answer noDesign(Outcome outcome, List<String> sentences, List<Figure> figures) {
        return outcome.status() == Status.INFEASIBLE
                ? new Answer(Tone.BAD, "Proved infeasible", "No design meets the limits.", sentences, figures)
                : new Answer(Tone.BAD, "Not proved", "No design within the limits was found.", sentences, figures);
    }

    /** What cut a search short. */
    static List<String> mishaps(Outcome outcome) {
        List<String> sentences = new ArrayList<>();
        if (outcome.cancelled()) {
            sentences.add("The search was interrupted.");
        }
        outcome.fault().ifPresent(fault -> sentences.add("The search ended early: " + fault.getMessage() + "."));
        return sentences;
    }

    /** The goal's metrics, then others. A complement adds nothing unless it is tiny, or there is nothing else. */
    static List<Figure> figures(Subject subject, Design design) {
        Goal goal = subject.goal();
        Set<String> names = new LinkedHashSet<>(List.of(subject.objective()));
        goal.limits().forEach(limit -> names.add(limit.metric()));
        subject.shares(design).forEach(term -> names.add(term.metric()));
        for (Metric metric : subject.metrics()) {
            boolean repeats = metric.complement().filter(names::contains).isPresent()
                    && subject.metrics().size() > 2
                    && design.metrics().getOrDefault(metric.name(), 1.0) > 1e-6;
            if (!repeats && design.metrics().containsKey(metric.name())) {
                names.add(metric.name());
            }
        }
        return names.stream()
                .limit(Page.MOST_FIGURES)
                .map(name -> new Figure(
                        Tables.words(name),
                        subject.amounts().of(name, design).text(),
                        (subject.amounts().gloss(name, design) + "\n" + role(subject, name, design)).strip()))
                .toList();
    }

    private static String role(Subject subject, String metric, Design design) {
        Optional<Limit> limit = subject.goal().limit(metric);
        if (limit.isPresent()) {
            return Wording.range(subject, limit.get()) + ": " + DesignTables.verdict(limit.get(), design);
        }
        if (!metric.equals(subject.objective()) || !subject.instance().hasObjective()) {
            return "";
        }
        return subject.sum().isPresent() ? Prose.of(subject, Wording.objective(subject)) : "the objective";
    }

    private static List<Block> search(Solution result) {
        String objective = result.subject().objective();
        List<Block> blocks = new ArrayList<>(List.of(effort(result.method(), result)));
        List<Improvement> trace = Tables.spread(result.trace(), MOST_TRACE_POINTS);
        if (trace.size() > 1) {
            List<List<Number>> points = new ArrayList<>();
            trace.forEach(step -> points.add(List.of(Math.max(1, step.evaluations()), step.objective())));
            Improvement last = trace.get(trace.size() - 1);
            points.add(List.of(Math.max(last.evaluations(), result.evaluations()), last.objective()));
            Plot plot = new Plot(
                            "steps",
                            "evaluations",
                            Measure.PLAIN,
                            Tables.words(objective),
                            result.subject().amounts().measure(objective))
                    .with("xScale", "log")
                    .series("best so far", points);
            result.bound().ifPresent(bound -> plot.reference("bound", bound));
            blocks.add(plot);
        }
        return blocks;
    }

    static Block effort(String method, Outcome outcome) {
        return new Block.Text("Method: " + Wording.effort(method, outcome) + ".");
    }
}
