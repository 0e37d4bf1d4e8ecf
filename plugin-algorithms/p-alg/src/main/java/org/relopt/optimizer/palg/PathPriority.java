package org.relopt.optimizer.palg;

import org.relopt.api.Candidate;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Optimizer;
import org.relopt.api.PathSets;
import org.relopt.api.Problem;
import org.relopt.api.Search;

/** Ranks a network's minimal paths, and fills them with redundant units one after another. It draws no random numbers. */
public final class PathPriority implements Optimizer<PathPriority.Parameters> {
    /** A baseline, which the default optimizer has no reason to prefer. */
    private static final int PRIORITY = 0;

    /**
     * The one rule of the paper that can be switched off.
     *
     * @param stopAtExactLimit whether to stop as soon as one limit is met exactly
     */
    public record Parameters(
            @Doc("Stop as soon as one limit is met exactly, as the paper does") @Default("true")
            boolean stopAtExactLimit) {}

    /** Called by the host. */
    public PathPriority() {}

    @Override
    public String id() {
        return "p-alg";
    }

    @Override
    public String description() {
        return "Fills a network's minimal paths with redundant units, the most promising path first.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        if (problem.pathSets().isEmpty()) {
            return Fit.no("it needs a network's path sets");
        }
        Metric.Kind wanted = goal.maximizes() ? Metric.Kind.SUCCESS : Metric.Kind.FAILURE;
        if (problem.metrics().stream()
                .noneMatch(metric -> metric.name().equals(goal.objective()) && metric.kind() == wanted)) {
            return Fit.no("it can only maximize reliability");
        }
        return Resources.limitedBy(goal, problem.metrics()).isEmpty()
                ? Fit.no("it needs an upper limit on some resource")
                : Fit.heuristic(PRIORITY);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        PathSets<G> network = search.problem().pathSets().orElseThrow();
        Resources resources =
                Resources.limitedBy(search.ranking().goal(), search.problem().metrics());
        search.parallel(1, worker -> {
            Allocation allocation = new Allocation(network.subsystems(), resources);
            Candidate<G> design = search.newCandidate();
            if (worker.evaluationsLeft() > 1) {
                // So that a run that is cut short has a design to show.
                network.write(allocation.units(), design.genome());
                worker.evaluate(design);
            }
            PathFiller filler = new PathFiller(allocation, network.minimalPaths(), parameters.stopAtExactLimit());
            while (!filler.isDone() && !worker.isOver()) {
                filler.step();
            }
            network.write(allocation.units(), design.genome());
            worker.evaluate(design);
        });
    }
}
