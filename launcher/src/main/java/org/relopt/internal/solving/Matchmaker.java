package org.relopt.internal.solving;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.relopt.api.Fit;
import org.relopt.api.Optimizer;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginCatalog;
import org.relopt.solve.SolveOptions;

/** Says which optimizers fit a problem, and refuses those that do not. */
public final class Matchmaker {
    private final PluginCatalog catalog;

    @Inject
    Matchmaker(PluginCatalog catalog) {
        this.catalog = catalog;
    }

    /** An optimizer's answer for an instance and its goal. */
    public static Fit fit(Optimizer<?> optimizer, OpenInstance<?> open) {
        return ask(optimizer, question(open));
    }

    /** An optimizer fits a weighted sum if it takes the sum as it is, or can prove the goals of a sweep. */
    public static Function<Optimizer<?>, Fit> question(OpenInstance<?> open) {
        return optimizer -> {
            Fit direct = optimizer.accepts(open.problem(), open.goal());
            if (direct.fits() || !(open.problem() instanceof WeightedProblem<?, ?> weighted)) {
                return direct;
            }
            Terms terms = new Terms(weighted, open.goal());
            return terms.leads(1).stream()
                    .map(lead -> terms.fit(optimizer, lead))
                    .filter(Fit::isExact)
                    .findFirst()
                    .orElse(Fit.no(
                            "it can neither search for a weighted sum nor prove one term within limits on the others"));
        };
    }

    /** One that fails to answer does not fit, so that it spoils no other's run. */
    static Fit ask(Optimizer<?> optimizer, Function<Optimizer<?>, Fit> question) {
        try {
            return Blame.guard(optimizer, () -> Objects.requireNonNull(question.apply(optimizer)));
        } catch (PluginException fault) {
            return Fit.no(String.valueOf(fault.getMessage()));
        }
    }

    Optimizer<?> optimizer(String id) {
        return catalog.optimizer(id);
    }

    /** The optimizer of this id, if it fits. The refusal gives the reason and those that do fit. */
    public Optimizer<?> require(String id, OpenInstance<?> open, Function<Optimizer<?>, Fit> question) {
        if (id.equals(SolveOptions.DEFAULT_OPTIMIZER)) {
            // It asks all the others, and loading their jars must not use up its time limit.
            catalog.optimizers();
        }
        Optimizer<?> optimizer = catalog.optimizer(id);
        String reason = Blame.guard(optimizer, () -> question.apply(optimizer).refusal())
                .orElse(null);
        if (reason == null) {
            return optimizer;
        }
        List<String> others = fitting(question).stream().map(Optimizer::id).toList();
        throw new BadInputException("the optimizer '" + id + "' does not fit "
                + open.instance().source() + " (model "
                + open.model().id() + "): " + reason + ". "
                + (others.isEmpty() ? "No installed optimizer does." : "These do: " + String.join(", ", others) + "."));
    }

    /** Those of some optimizers that fit exactly, or else only as heuristics, the highest priority first. */
    static List<Optimizer<?>> ranked(
            List<Optimizer<?>> optimizers, Function<Optimizer<?>, Fit> question, boolean exact) {
        record Offer(Optimizer<?> optimizer, Fit fit) {}
        return optimizers.stream()
                .map(optimizer -> new Offer(optimizer, ask(optimizer, question)))
                .filter(offer -> offer.fit.fits() && offer.fit.isExact() == exact)
                .sorted(Comparator.comparingInt((Offer offer) -> offer.fit.priority())
                        .reversed())
                .<Optimizer<?>>map(Offer::optimizer)
                .toList();
    }

    /** The installed optimizers that search by themselves, which the default one does not. */
    List<Optimizer<?>> methods() {
        return catalog.optimizers().stream()
                .filter(optimizer -> !optimizer.id().equals(SolveOptions.DEFAULT_OPTIMIZER))
                .toList();
    }

    List<Optimizer<?>> fitting(Function<Optimizer<?>, Fit> question) {
        return catalog.optimizers().stream()
                .filter(optimizer -> ask(optimizer, question).fits())
                .toList();
    }
}
