package org.relopt.internal.solving;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.relopt.api.Fit;
import org.relopt.api.Optimizer;
import org.relopt.error.BadInputException;
import org.relopt.error.PluginException;
import org.relopt.internal.plugins.Blame;
import org.relopt.internal.plugins.PluginCatalog;

/** Says which optimizers fit a problem, and refuses those that do not. */
public final class Matchmaker {
    private final PluginCatalog catalog;

    @Inject
    Matchmaker(PluginCatalog catalog) {
        this.catalog = catalog;
    }

    /** An optimizer's answer for an instance and its goal. */
    public static Fit fit(Optimizer<?> optimizer, OpenInstance<?> open) {
        return ask(optimizer, candidate -> candidate.accepts(open.problem(), open.goal()));
    }

    /** One that fails to answer does not fit, so that it spoils no other's run. */
    static Fit ask(Optimizer<?> optimizer, Function<Optimizer<?>, Fit> question) {
        try {
            return Blame.guard(optimizer, () -> Objects.requireNonNull(question.apply(optimizer)));
        } catch (PluginException fault) {
            return Fit.no(String.valueOf(fault.getMessage()));
        }
    }

    /** The optimizer of this id, if it fits. The refusal gives the reason and those that do fit. */
    public Optimizer<?> require(String id, OpenInstance<?> open, Function<Optimizer<?>, Fit> question) {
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

    List<Optimizer<?>> fitting(Function<Optimizer<?>, Fit> question) {
        return catalog.optimizers().stream()
                .filter(optimizer -> ask(optimizer, question).fits())
                .toList();
    }
}
