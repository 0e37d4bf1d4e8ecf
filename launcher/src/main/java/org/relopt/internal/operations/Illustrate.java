package org.relopt.internal.operations;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.relopt.internal.explain.DesignAnalysis;
import org.relopt.internal.explain.EvaluationReport;
import org.relopt.internal.explain.ExplainedDesign;
import org.relopt.internal.explain.Explanation;
import org.relopt.internal.explain.FrontReport;
import org.relopt.internal.explain.Illustration;
import org.relopt.internal.explain.SolutionReport;
import org.relopt.internal.explain.Tables;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.TradeOff;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Design;

/** Works out what a report shows beyond the answer itself, so that pages only lay it out. */
public final class Illustrate {
    /** Every design of a front is in its page, so their rows bound its size. */
    private static final int MOST_DESIGN_ROWS = 50_000;

    private static final int MOST_POINTS = 2000;
    private static final int MOST_ROWS_DRAWN = 5000;

    @Inject
    Illustrate() {}

    public SolutionReport solution(OpenInstance<?> open, Solution solution) {
        Optional<Design> shown = solution.shown();
        if (solution.fault().isPresent()) {
            // The model may be the plugin at fault, so it is not asked again.
            return new SolutionReport(solution, shown.map(Illustration::bare), Optional.empty());
        }
        return new SolutionReport(
                solution,
                shown.map(design -> DesignAnalysis.illustrate(open, design)),
                shown.map(design -> DesignAnalysis.explain(open, design)));
    }

    public EvaluationReport evaluation(OpenInstance<?> open, Evaluation evaluation) {
        return report(
                open,
                evaluation,
                evaluation.isSideBySide()
                        ? Optional.empty()
                        : Optional.of(DesignAnalysis.explain(open, evaluation.design())));
    }

    public EvaluationReport explanation(OpenInstance<?> open, ExplainedDesign explained) {
        return report(open, explained.evaluation(), Optional.of(explained.explanation()));
    }

    private static EvaluationReport report(
            OpenInstance<?> open, Evaluation evaluation, Optional<Explanation> explanation) {
        List<Illustration> shown = evaluation.designs().stream()
                .map(named -> DesignAnalysis.illustrate(open, named.design()))
                .toList();
        return new EvaluationReport(evaluation, shown, explanation);
    }

    public FrontReport front(OpenInstance<?> open, TradeOff front) {
        List<Design> points = front.points();
        int rows =
                1 + points.stream().mapToInt(point -> point.rows().size()).max().orElse(0);
        List<Integer> chosen = Tables.spread(
                IntStream.range(0, points.size()).boxed().toList(),
                Math.max(2, Math.min(MOST_POINTS, MOST_DESIGN_ROWS / rows)));
        boolean drawn = chosen.size() * rows <= MOST_ROWS_DRAWN && front.fault().isEmpty();
        SortedMap<Integer, Illustration> shown = new TreeMap<>();
        for (int point : chosen) {
            Design design = points.get(point);
            shown.put(point, drawn ? DesignAnalysis.illustrate(open, design) : Illustration.bare(design));
        }
        return new FrontReport(front, shown);
    }
}
