package org.relopt.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.output.Cells;
import org.relopt.internal.report.Page.Answer;
import org.relopt.internal.report.Page.Figure;
import org.relopt.internal.report.Page.Section;
import org.relopt.internal.report.Page.Tone;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.Wording;
import org.relopt.solve.Design;
import org.relopt.solve.Improvement;
import org.relopt.solve.Outcome;
import org.relopt.solve.Result;
import org.relopt.solve.Status;

/** The report of {@code solve}, {@code evaluate} and {@code explain}. */
public final class DesignPage {
    private static final int MOST_TRACE_POINTS = 1000;

    private DesignPage() {}

    public static <G> Page of(OpenInstance<G> open, Result result) {
        Optional<Design> shown = result.design().or(result::nearest);
        List<Section> sections = new ArrayList<>();
        if (shown.isPresent() && result.fault().isPresent()) {
            // The model may be the plugin at fault, so it is not asked again.
            DesignBlocks<G> blocks = new DesignBlocks<>(open, shown.get());
            sections.add(new Section("The design", blocks.rows()));
            sections.add(new Section("Limits and slack", blocks.limits()));
        } else if (shown.isPresent()) {
            G genome = open.genome(shown.get().rows());
            String title = result.design().isPresent() ? "The design" : "The nearest design found";
            sections.addAll(sections(open, genome, Explanation.of(open, genome, shown.get()), title));
        }
        sections.add(new Section("The search", search(result)));
        return page(open, answer(open, result, shown), sections);
    }

    public static <G> Page of(OpenInstance<G> open, G genome, Explanation explanation) {
        Design design = explanation.design();
        String objective = open.goal().objective();
        String standing = open.goal().limits().isEmpty()
                ? "Given design"
                : design.feasible() ? "Meets every limit" : "Misses a limit";
        Answer answer = new Answer(
                design.feasible() ? Tone.PLAIN : Tone.BAD,
                standing,
                "This design's " + Tables.words(objective) + " is " + Cells.number(design.metric(objective)) + ".",
                List.of("The design was given, not searched for, so it is not proved to be the best. "
                        + explanation.changes().summary()),
                figures(open, design));
        return page(open, answer, sections(open, genome, explanation, "The design"));
    }

    private static Page page(OpenInstance<?> open, Answer answer, List<Section> sections) {
        return new Page(
                "Design report · " + open.model().id(),
                open.instance().name(),
                open.instance().description().orElse(""),
                "Goal: " + Prose.of(open, Wording.goal(open.goal())),
                answer,
                sections);
    }

    private static <G> List<Section> sections(OpenInstance<G> open, G genome, Explanation explanation, String title) {
        DesignBlocks<G> blocks = new DesignBlocks<>(open, explanation.design());
        List<Section> sections = new ArrayList<>(List.of(
                new Section(title, blocks.diagram(genome)),
                new Section("Bill of materials", blocks.bill(genome)),
                new Section("Limits and slack", blocks.limits()),
                new Section("Metrics", blocks.metrics())));
        sections.addAll(ExplanationSections.of(open, explanation));
        return sections;
    }

    private static Answer answer(OpenInstance<?> open, Result result, Optional<Design> shown) {
        List<String> sentences = new ArrayList<>(List.of(Wording.verdict(result)));
        sentences.addAll(Wording.unmet(result));
        sentences.replaceAll(sentence -> Prose.capital(Prose.of(open, sentence)));
        sentences.addAll(mishaps(result));
        if (result.design().isEmpty() && shown.isPresent()) {
            sentences.add("What follows is the nearest design found.");
        }
        List<Figure> figures = shown.map(design -> figures(open, design)).orElse(List.of());
        Goal goal = open.goal();
        String best = (goal.maximizes() ? "The highest " : "The lowest ") + Tables.words(goal.objective());
        String value = shown.map(design -> Cells.number(design.metric(goal.objective())))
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
    private static List<Figure> figures(OpenInstance<?> open, Design design) {
        Goal goal = open.goal();
        Set<String> names = new LinkedHashSet<>(List.of(goal.objective()));
        goal.limits().forEach(limit -> names.add(limit.metric()));
        for (Metric metric : open.problem().metrics()) {
            boolean repeats = metric.complement().filter(names::contains).isPresent()
                    && open.problem().metrics().size() > 2
                    && design.metrics().getOrDefault(metric.name(), 1.0) > 1e-6;
            if (!repeats && design.metrics().containsKey(metric.name())) {
                names.add(metric.name());
            }
        }
        return names.stream()
                .limit(Page.MOST_FIGURES)
                .map(name ->
                        new Figure(Tables.words(name), Cells.number(design.metric(name)), role(goal, name, design)))
                .toList();
    }

    private static String role(Goal goal, String metric, Design design) {
        Optional<Limit> limit = goal.limit(metric);
        if (limit.isPresent()) {
            return Wording.range(limit.get()) + (limit.get().isMetBy(design.metric(metric)) ? ": met" : ": not met");
        }
        return metric.equals(goal.objective()) ? "the objective" : "";
    }

    private static List<Block> search(Result result) {
        List<Block> blocks = new ArrayList<>(List.of(effort(result.method(), result)));
        List<Improvement> trace = Tables.spread(result.trace(), MOST_TRACE_POINTS);
        if (trace.size() > 1) {
            List<List<Number>> points = new ArrayList<>();
            trace.forEach(step -> points.add(List.of(Math.max(1, step.evaluations()), step.objective())));
            Improvement last = trace.get(trace.size() - 1);
            points.add(List.of(Math.max(last.evaluations(), result.evaluations()), last.objective()));
            Plot plot = new Plot(
                            "steps", "evaluations", Tables.words(result.goal().objective()))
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
