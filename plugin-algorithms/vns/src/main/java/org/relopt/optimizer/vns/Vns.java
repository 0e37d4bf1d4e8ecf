package org.relopt.optimizer.vns;

import java.util.Optional;
import org.relopt.api.Candidate;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Range;
import org.relopt.api.Search;
import org.relopt.api.Tunable;
import org.relopt.optimizer.common.Descent;
import org.relopt.optimizer.common.Incumbent;
import org.relopt.optimizer.common.Penalty;
import org.relopt.optimizer.common.Run;
import org.relopt.optimizer.common.Runs;

/** Variable neighbourhood search: shake the best design, descend, and shake harder after each failure. */
public final class Vns implements Optimizer<Vns.Parameters> {
    /** What users may set. */
    public record Parameters(
            @Doc("Mutations in the hardest shake")
            @Range(min = 1, max = 10_000)
            @Default("8")
            @Tunable(low = 3, high = 15)
            int depth,

            @Doc("Failed steps in a row that end a descent (default: 30, and 4 for each position of the genome)")
            @Range(min = 1)
            @Tunable(low = 30, high = 500)
            Optional<Integer> neighbours,

            @Doc("Shakes without progress that end a run") @Range(min = 1) @Default("100")
            int patience,

            @Doc(Runs.DOC) @Range(min = 1, max = Runs.MOST) Optional<Integer> runs) {}

    @Override
    public String id() {
        return "vns";
    }

    @Override
    public String description() {
        return "Variable neighbourhood search: ever harder shakes, each followed by a descent.";
    }

    @Override
    public Class<Parameters> parameterType() {
        return Parameters.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return Fit.heuristic(70);
    }

    @Override
    public <G> void run(Search<G> search, Parameters parameters) {
        Runs.perform(search, parameters.runs(), run -> prepare(run, parameters));
    }

    private static <G> Runnable prepare(Run<G> run, Parameters parameters) {
        Candidate<G> design = run.newCandidate();
        Incumbent<G> incumbent = new Incumbent<>(run);
        Penalty penalty = new Penalty(run.search());
        Descent<G> descent = new Descent<>(
                run,
                penalty,
                parameters.neighbours().orElse(30 + 4 * run.encoding().length()));
        return () -> {
            if (!run.start(design)) {
                return;
            }
            incumbent.reset(design);
            penalty.reset(design);
            do {
                descent.descendAndRepair(design, incumbent);
                incumbent.endRound();
            } while (incumbent.idleRounds() < parameters.patience()
                    && run.shake(incumbent.best(), 1 + incumbent.idleRounds() % parameters.depth(), design));
        };
    }
}
