package org.relopt.internal.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Ranking;
import org.relopt.api.Search;

/**
 * What the engine is to run.
 *
 * @param second the other objective, in a search for a front
 * @param body calls the optimizer with its parameters
 * @param fitting the optimizers that it may delegate to
 * @param starts valid genomes to evaluate first
 */
public record Job<G>(
        Model<?, ?> model,
        Problem<G, ?> problem,
        Ranking ranking,
        Optional<Ranking> second,
        Optimizer<?> optimizer,
        Consumer<Search<G>> body,
        Supplier<List<Optimizer<?>>> fitting,
        List<G> starts) {

    /** The metrics that the search loop computes. */
    public Set<Metric> wanted() {
        Set<Metric> wanted = new LinkedHashSet<>(ranking.wanted());
        second.ifPresent(other -> wanted.addAll(other.wanted()));
        return wanted;
    }
}
