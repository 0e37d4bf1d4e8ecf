package org.relopt.internal.operations;

import jakarta.inject.Inject;
import java.util.List;
import org.relopt.internal.explain.DesignAnalysis;
import org.relopt.internal.explain.ExplainedDesign;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.solving.OpenInstance;

/** Finds how a design behaves, which of its parts matter most, and what a single change would bring. */
public final class Explain {
    private final Evaluate evaluate;

    @Inject
    Explain(Evaluate evaluate) {
        this.evaluate = evaluate;
    }

    public ExplainedDesign run(OpenInstance<?> open, GivenDesign given) {
        Evaluation evaluation = evaluate.run(open, List.of(given));
        return new ExplainedDesign(evaluation, DesignAnalysis.explain(open, evaluation.design()));
    }
}
