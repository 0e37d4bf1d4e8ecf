package org.relopt;

import jakarta.inject.Inject;
import java.util.List;
import org.relopt.error.BadInputException;
import org.relopt.internal.explain.ExplainedDesign;
import org.relopt.internal.operations.Illustrate;
import org.relopt.internal.report.ComparisonPage;
import org.relopt.internal.report.DesignPage;
import org.relopt.internal.report.FrontPage;
import org.relopt.internal.report.Html;
import org.relopt.internal.report.Page;
import org.relopt.internal.report.SensitivityPage;
import org.relopt.internal.report.TuningPage;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.Subject;
import org.relopt.internal.results.TradeOff;
import org.relopt.internal.sensitivity.Sensitivity;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.study.summary.Comparison;
import org.relopt.internal.study.tuning.TunedOptimizer;

/** Finds the page for whatever the facade returned. */
final class Reports {
    private final Illustrate illustrate;

    @Inject
    Reports(Illustrate illustrate) {
        this.illustrate = illustrate;
    }

    String html(Object answer) {
        return Html.render(page(answer), List.of());
    }

    private Page page(Object answer) {
        if (answer instanceof Solution solution) {
            return DesignPage.of(illustrate.solution(reopen(solution.subject()), solution));
        }
        if (answer instanceof TradeOff front) {
            return FrontPage.of(illustrate.front(reopen(front.subject()), front));
        }
        if (answer instanceof Evaluation evaluation) {
            return DesignPage.of(illustrate.evaluation(reopen(evaluation.subject()), evaluation));
        }
        if (answer instanceof ExplainedDesign explained) {
            return DesignPage.of(
                    illustrate.explanation(reopen(explained.evaluation().subject()), explained));
        }
        if (answer instanceof Sensitivity sensitivity) {
            return SensitivityPage.of(sensitivity);
        }
        if (answer instanceof Comparison comparison) {
            return ComparisonPage.of(comparison);
        }
        if (answer instanceof TunedOptimizer tuned) {
            return TuningPage.of(tuned);
        }
        throw new BadInputException("this answer has no report; toJson() and toMap() give all that it holds");
    }

    /** Results keep no problem, so that they keep none of its tables alive. */
    private static OpenInstance<?> reopen(Subject subject) {
        return OpenInstance.of(subject.instance());
    }
}
