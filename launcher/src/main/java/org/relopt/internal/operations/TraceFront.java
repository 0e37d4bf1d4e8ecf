package org.relopt.internal.operations;

import jakarta.inject.Inject;
import org.relopt.internal.results.TradeOff;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.solving.FrontSolver;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.SolveOptions;

/** Finds the trade-off between two metrics. The goal's limits hold for every point; its objective is set aside. */
public final class TraceFront {
    private final FrontSolver solver;
    private final WarningPolicy policy;

    @Inject
    TraceFront(FrontSolver solver, WarningPolicy policy) {
        this.solver = solver;
        this.policy = policy;
    }

    public TradeOff run(OpenInstance<?> open, String first, String second, SolveOptions options) {
        WarningLog log = policy.log(open.warnings());
        return solver.solve(open, first, second, options, log).with(log.settle());
    }
}
