package org.relopt.optimizer.seriesexact;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Fit;
import org.relopt.api.FrontOptimizer;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;
import org.relopt.optimizer.seriesexact.internal.formulate.SeriesFormulation;
import org.relopt.optimizer.seriesexact.internal.list.Sizes;
import org.relopt.optimizer.seriesexact.internal.search.Session;

/** The exact optimizer for any problem that is a {@link org.relopt.api.Series} of stages. */
public final class SeriesExact implements FrontOptimizer<SeriesExact.Parameters> {
    private static final int PRIORITY = 80;

    private final Sizes sizes;

    /** It has none. */
    public record Parameters() {}

    /** Called by the host. */
    public SeriesExact() {
        this(Sizes.USUAL);
    }

    SeriesExact(Sizes sizes) {
        this.sizes = sizes;
    }

    @Override
    public String id() {
        return "series-exact";
    }

    @Override
    public String description() {
        return "Proves the cheapest or the most reliable design of stages in series, and the trade-off between the two.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return fit(SeriesFormulation.refusal(problem, goal));
    }

    @Override
    public Fit acceptsFront(Problem<?, ?> problem, Goal first, Goal second) {
        Optional<String> refusal =
                SeriesFormulation.refusal(problem, first).or(() -> SeriesFormulation.refusal(problem, second));
        if (refusal.isEmpty()
                && SeriesFormulation.minimizesResource(problem, first)
                        == SeriesFormulation.minimizesResource(problem, second)) {
            return Fit.no("it trades only a resource against the probability of success or failure");
        }
        return fit(refusal);
    }

    private static Fit fit(Optional<String> refusal) {
        return refusal.map(Fit::no).orElse(Fit.exact(PRIORITY));
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        List<Goal> goals = List.of(search.ranking().goal());
        Session.findOptimum(search, check -> new SeriesFormulation<>(search.problem(), goals), sizes);
    }

    @Override
    public <G> void runFront(Search<G> search, Ranking second, Parameters parameters) {
        List<Goal> goals = List.of(search.ranking().goal(), second.goal());
        Session.findFront(search, check -> new SeriesFormulation<>(search.problem(), goals), sizes);
    }
}
