package org.relopt.optimizer.seriesexact;

import java.util.List;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.optimizer.seriesexact.internal.formulate.AdditiveFormulation;
import org.relopt.optimizer.seriesexact.internal.list.Sizes;
import org.relopt.optimizer.seriesexact.internal.search.Session;

/**
 * The exact optimizer for any problem whose metrics are {@linkplain org.relopt.api.Additive sums over stages}.
 *
 * @since 1.1
 */
public final class AdditiveExact implements FrontOptimizer<AdditiveExact.Parameters> {
    private static final int PRIORITY = 78;

    private final Sizes sizes;

    /** It has none. */
    public record Parameters() {}

    /** Called by the host. */
    public AdditiveExact() {
        this(Sizes.USUAL);
    }

    AdditiveExact(Sizes sizes) {
        this.sizes = sizes;
    }

    @Override
    public String id() {
        return "additive-exact";
    }

    @Override
    public String description() {
        return "Proves the best design where the metrics are sums over stages, and the trade-off between two sums.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return AdditiveFormulation.refusal(problem, goal).map(Fit::no).orElse(Fit.exact(PRIORITY));
    }

    @Override
    public Fit acceptsFront(Problem<?, ?> problem, Goal first, Goal second) {
        Fit fit = accepts(problem, first);
        return fit.fits() ? accepts(problem, second) : fit;
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        List<Goal> goals = List.of(search.ranking().goal());
        Session.findOptimum(search, check -> new AdditiveFormulation<>(search.problem(), goals, check), sizes);
    }

    @Override
    public <G> void runFront(Search<G> search, Ranking second, Parameters parameters) {
        List<Goal> goals = List.of(search.ranking().goal(), second.goal());
        Session.findFront(search, check -> new AdditiveFormulation<>(search.problem(), goals, check), sizes);
    }
}
