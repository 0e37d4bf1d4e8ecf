package org.relopt.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.relopt.api.Explainer;
import org.relopt.api.TooLargeException;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Design;

/**
 * All that {@code explain} finds out about one design.
 *
 * @param tables the model's own findings
 * @param importance the parts, the most critical first
 * @param omissions a sentence for each thing that could not be worked out
 */
public record Explanation(
        Design design, List<Table> tables, List<Importance> importance, Changes changes, List<String> omissions) {

    private static final double ROUNDING = 1e-9;

    public static <G> Explanation of(OpenInstance<G> open, G genome, Design design) {
        List<String> omissions = new ArrayList<>();
        if (open.ask(open.problem()::explainer).isEmpty()) {
            omissions.add("The model '" + open.model().id() + "' offers no distributions or importance measures.");
        }
        List<Table> tables = ask(open, "The model's tables", model -> Optional.of(model.tables(genome)), omissions)
                .orElse(List.of());
        List<Importance> importance = ask(
                        open, "Importance measures", model -> Optional.of(model.parts(genome)), omissions)
                .orElse(List.of())
                .stream()
                .map(risk -> Importance.of(checked(open, risk)))
                .sorted(Comparator.comparingDouble(Explanation::weight).reversed())
                .toList();
        return new Explanation(design, tables, importance, Changes.of(open, genome, design, omissions), omissions);
    }

    /** Asks the model's explainer. What is too large to work out is left out, with a sentence in {@code omissions}. */
    public static <G, T> Optional<T> ask(
            OpenInstance<G> open, String what, Function<Explainer<G>, Optional<T>> question, List<String> omissions) {
        try {
            return Blame.guard(open.model(), () -> open.problem().explainer().flatMap(question));
        } catch (TooLargeException limit) {
            omissions.add(what + " could not be worked out: " + limit.getMessage() + ".");
            return Optional.empty();
        }
    }

    /** Criticality is undefined for every part of a system that cannot fail. */
    private static double weight(Importance part) {
        return Double.isNaN(part.criticality()) ? part.birnbaum() : part.criticality();
    }

    private static PartRisk checked(OpenInstance<?> open, PartRisk risk) {
        for (double value : List.of(risk.failure(), risk.systemFailureIfFailed(), risk.systemFailureIfPerfect())) {
            if (!(value >= 0 && value <= 1 + ROUNDING)) {
                throw Blame.fault(open.model(), "gave " + value + " as a probability for " + risk.part(), null);
            }
        }
        return new PartRisk(
                risk.part(), Math.min(1, risk.failure()), risk.systemFailureIfFailed(), risk.systemFailureIfPerfect());
    }

    /** The importance measures as one more table. */
    public Table importanceTable() {
        Table table = new Table(
                "importance",
                "Importance of each part",
                "part",
                "failure",
                "birnbaum",
                "criticality",
                "achievementWorth",
                "reductionWorth");
        for (Importance part : importance) {
            table.add(
                    part.part(),
                    part.failure(),
                    part.birnbaum(),
                    part.criticality(),
                    part.achievementWorth(),
                    part.reductionWorth());
        }
        return table.note(
                "Criticality is the share of the system's risk that a perfect part would remove. The risk"
                        + " rises by the achievement worth if the part is down, and falls by the reduction worth if it never is.");
    }
}
