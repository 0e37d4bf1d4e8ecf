package org.relopt.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.relopt.api.Explainer;
import org.relopt.api.TooLargeException;
import org.relopt.api.explain.Diagram;
import org.relopt.api.explain.PartRisk;
import org.relopt.api.explain.Table;
import org.relopt.internal.explain.parts.PartGraph;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Design;

/** Asks a model about one design. */
public final class DesignAnalysis {
    private static final double ROUNDING = 1e-9;

    private DesignAnalysis() {}

    public static <G> Explanation explain(OpenInstance<G> open, Design design) {
        G genome = open.genome(design.rows());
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
                .sorted(Comparator.comparingDouble(DesignAnalysis::weight).reversed())
                .toList();
        return new Explanation(design, tables, importance, Changes.of(open, genome, design, omissions), omissions);
    }

    /** The model's picture and its bill of materials for a design. */
    public static <G> Illustration illustrate(OpenInstance<G> open, Design design) {
        G genome = open.genome(design.rows());
        List<String> omissions = new ArrayList<>();
        Optional<PartGraph> parts =
                ask(open, "The diagram", model -> model.schematic(genome).map(PartGraph::new), omissions);
        Optional<Diagram> diagram = parts.isPresent()
                ? Optional.empty()
                : ask(open, "The diagram", model -> model.diagram(genome), omissions)
                        .filter(given -> !given.nodes().isEmpty());
        diagram.ifPresent(given -> check(open, given));
        Optional<Table> bill = ask(open, "The bill", model -> model.billOfMaterials(genome), new ArrayList<>())
                .filter(given -> !given.rows().isEmpty());
        return new Illustration(design, parts, diagram, bill, omissions);
    }

    private static void check(OpenInstance<?> open, Diagram diagram) {
        int nodes = diagram.nodes().size();
        for (Diagram.Link link : diagram.links()) {
            if (Math.min(link.from(), link.to()) < 0 || Math.max(link.from(), link.to()) >= nodes) {
                throw Blame.fault(open.model(), "drew " + link + " in a diagram of " + nodes + " nodes", null);
            }
        }
    }

    /** Asks the model's explainer. What is too large to work out is left out, with a sentence in {@code omissions}. */
    private static <G, T> Optional<T> ask(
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
}
