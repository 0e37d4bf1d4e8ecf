package org.relopt.optimizer.particleswarm;

import java.util.Optional;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Search;
import org.relopt.api.Tunable;
import org.relopt.optimizer.common.Runs;
import org.relopt.optimizer.common.internal.Coordinates;
import org.relopt.optimizer.common.internal.PointPopulation;

/**
 * Particle swarm optimization on a ring, with the constriction coefficients of Clerc and Kennedy (2002) and restarts.
 *
 * @since 1.1
 */
public final class ParticleSwarm implements Optimizer<ParticleSwarm.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Particles in the swarm") @Range(min = 2, max = 10_000) @Default("40") @Tunable(low = 15, high = 100)
            int particles,

            @Doc("The share of its velocity that a particle keeps")
            @Range(min = 0, max = 1)
            @Default("0.7298")
            @Tunable(low = 0.4, high = 0.9)
            double inertia,

            @Doc("The pull of a particle's own best point, and that of its best neighbour's")
            @Range(min = 0, max = 4)
            @Default("1.49618")
            @Tunable(low = 1, high = 2)
            double attraction,

            @Doc("How many particles on each side of the ring are neighbours; half the swarm makes all so")
            @Range(min = 1)
            @Default("3")
            int neighbours,

            @Doc("Steps of the swarm without progress that end a start") @Range(min = 1) @Default("100")
            int stall,

            @Doc("Starts in a row without progress that end a run") @Range(min = 0) @Default("4")
            int patience,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "particle-swarm";
    }

    @Override
    public String description() {
        return "Particle swarm on a ring with restarts, a usual rival on real and mixed variables.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Coordinates.fit(problem.encoding(), 75, 12);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Runs.perform(search, parameters.runs(), run -> {
            PointPopulation<G> memory = new PointPopulation<>(run, parameters.particles());
            Flight flight = new Flight(memory, parameters, run.random());
            return () -> memory.search(flight, parameters.stall(), parameters.patience());
        });
    }
}
