package org.relopt.internal.operations;

import jakarta.inject.Inject;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.simulate.MonteCarlo;
import org.relopt.internal.simulate.Sampling;
import org.relopt.internal.simulate.Simulation;
import org.relopt.internal.solving.OpenInstance;

/** Checks a design by Monte Carlo simulation. It works where exact evaluation is too large. */
public final class Simulate {
    private final WarningPolicy policy;

    @Inject
    Simulate(WarningPolicy policy) {
        this.policy = policy;
    }

    public <G> Simulation run(OpenInstance<G> open, GivenDesign given, Sampling sampling) {
        WarningLog log = policy.log(open.warnings());
        G genome = given.genome(open, log);
        open.warningsOf(genome).forEach(log);
        return MonteCarlo.run(open, genome, sampling, log.settle());
    }
}
