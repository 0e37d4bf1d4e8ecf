package org.relopt.internal.operations;

import jakarta.inject.Inject;
import java.util.Optional;
import org.relopt.internal.results.Solution;
import org.relopt.internal.results.WarningLog;
import org.relopt.internal.results.WarningPolicy;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.internal.solving.Solver;
import org.relopt.internal.solving.StandingDesign;
import org.relopt.solve.Design;
import org.relopt.solve.SolveOptions;

/** Finds the best design, and sets the system as it stands beside it. Any number of threads may use it at once. */
public final class Solve {
    private final Solver solver;
    private final WarningPolicy policy;

    @Inject
    Solve(Solver solver, WarningPolicy policy) {
        this.solver = solver;
        this.policy = policy;
    }

    /** Refuses bad input before the search. A plugin's fault during it is reported in the result. */
    public Solution run(OpenInstance<?> open, SolveOptions options) {
        return run(open, options, policy);
    }

    /** For one of many runs. Its warnings go into its result alone. */
    public Solution quietly(OpenInstance<?> open, SolveOptions options) {
        return run(open, options, WarningPolicy.QUIET);
    }

    private <G> Solution run(OpenInstance<G> open, SolveOptions options, WarningPolicy heeded) {
        WarningLog log = heeded.log(open.warnings());
        Solution solution = solver.solve(open, options, log);
        Optional<Design> before = Optional.empty();
        // After a fault the model may be the plugin to blame, so it is not asked again.
        if (solution.fault().isEmpty()) {
            Optional<Design> shown = solution.shown();
            before = shown.flatMap(design -> StandingDesign.whereInstalled(open, design));
            shown.ifPresent(design -> open.warnings(design).forEach(log));
        }
        return solution.with(before, log.settle());
    }
}
