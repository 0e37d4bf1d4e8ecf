package org.relopt.toy.search;

import java.util.function.Consumer;
import org.relopt.api.Candidate;
import org.relopt.api.Enumerable;
import org.relopt.api.Fit;
import org.relopt.api.Goal;
import org.relopt.api.Optimizer;
import org.relopt.api.Problem;
import org.relopt.api.Search;

/** An optimizer for tests that does what it is given. */
public record Scripted(String id, Fit fit, Consumer<Search<?>> script) implements Optimizer<Scripted.None> {
    public record None() {}

    public static Scripted of(Consumer<Search<?>> script) {
        return new Scripted("scripted", Fit.heuristic(0), script);
    }

    /** Random designs in five tasks: so many each, or until the budget is spent. */
    public static <G> void sample(Search<G> search, int each) {
        search.parallel(5, worker -> {
            Candidate<G> trial = search.newCandidate();
            for (int count = 0; (count < each || search.hasBudget()) && !worker.isOver(); count++) {
                search.problem().encoding().randomize(trial.genome(), worker.random());
                worker.evaluate(trial);
            }
        });
    }

    /** Every design, and a proof if there was room for all. */
    public static <G> void enumerate(Search<G> search) {
        Enumerable<G> designs = search.problem().encoding().enumerable().orElseThrow();
        search.parallel(1, worker -> {
            Candidate<G> trial = search.newCandidate();
            designs.first(trial.genome());
            while (worker.evaluate(trial)) {
                if (!designs.next(trial.genome())) {
                    search.prove();
                }
            }
        });
    }

    @Override
    public String description() {
        return "Follows a script.";
    }

    @Override
    public Class<None> parameterType() {
        return None.class;
    }

    @Override
    public Fit accepts(Problem<?, ?> problem, Goal goal) {
        return fit;
    }

    @Override
    public <G> void run(Search<G> search, None parameters) {
        script.accept(search);
    }
}
