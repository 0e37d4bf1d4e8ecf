package org.relopt.internal.study.tuning;

import static org.relopt.internal.study.summary.Summary.SIGNIFICANCE;

import java.util.ArrayList;
import java.util.List;
import org.relopt.internal.output.Cells;

/** Says how far a tuning can be trusted. */
final class Verdict {
    private Verdict() {}

    static List<String> of(List<Tuning.Trial> runs, Surface surface, Tuning.Confirmation confirmation) {
        List<String> sentences = new ArrayList<>();
        sentences.add(surface.p()
                .map(
                        p -> p < SIGNIFICANCE
                                ? "The fit is significant" + p(p) + "."
                                : "The fit is not significant" + p(p)
                                        + ": chance explains the differences as well, so the"
                                        + " recommended values are only a guess. More --replicates or wider ranges may show an effect.")
                .orElse("The fit is not significant: every run gave the same response, so the centre of the ranges is"
                        + " recommended. A smaller budget or a harder instance may show an effect."));
        surface.lackOfFitP()
                .filter(p -> p < SIGNIFICANCE)
                .ifPresent(p -> sentences.add("The lack of fit is significant" + p(p)
                        + ": a quadratic does not describe these ranges. Narrow them around the recommended values."));
        long infeasible = runs.stream().filter(run -> !run.feasible()).count();
        if (infeasible > 0) {
            sentences.add(infeasible + " of " + runs.size()
                    + " runs found no feasible design, and count as worse than any that did.");
        }
        String outcome = confirmation.p() >= SIGNIFICANCE
                ? "do not differ significantly from"
                : confirmation.effect() > 0 ? "are better than" : "are worse than";
        sentences.add("On fresh seeds the recommended values " + outcome + " the defaults" + p(confirmation.p()) + ".");
        return sentences;
    }

    private static String p(double p) {
        return " (p = " + Cells.number(p, 3) + ")";
    }
}
