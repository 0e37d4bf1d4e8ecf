package org.relopt.internal.operations;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.relopt.error.BadInputException;
import org.relopt.internal.results.Evaluation;
import org.relopt.internal.results.Solution;
import org.relopt.internal.sensitivity.Inputs;
import org.relopt.internal.sensitivity.Question;
import org.relopt.internal.sensitivity.Sensitivity;
import org.relopt.internal.sensitivity.Trials;
import org.relopt.internal.sensitivity.Uncertainty;
import org.relopt.internal.sensitivity.WhatIf;
import org.relopt.internal.solving.OpenInstance;
import org.relopt.solve.Design;
import org.relopt.solve.SolveOptions;

/** Finds which inputs a decision rests on, by evaluating and solving again with each of them off by a factor. */
public final class Vary {
    private final Solve solve;
    private final Evaluate evaluate;

    @Inject
    Vary(Solve solve, Evaluate evaluate) {
        this.solve = solve;
        this.evaluate = evaluate;
    }

    /**
     * Without a design it tests the best, or the system as it stands if there is no objective.
     *
     * @param options their limits hold for each search
     */
    public Sensitivity run(
            OpenInstance<?> open, Optional<GivenDesign> design, Question question, SolveOptions options) {
        Inputs inputs = new Inputs(open.instance(), question.fields());
        boolean searches = open.instance().hasObjective();
        Optional<Evaluation> given = design.isEmpty() && searches
                ? Optional.empty()
                : Optional.of(evaluate.run(open, design.stream().toList()));
        Optional<Solution> solved = !searches
                ? Optional.empty()
                : Optional.of(given.isPresent() ? solve.quietly(open, options) : solve.run(open, options));
        Optional<Design> chosen = given.map(Evaluation::design).or(() -> solved.flatMap(Solution::shown));

        List<WhatIf> cases = List.of();
        Optional<Uncertainty> uncertainty = Optional.empty();
        boolean interrupted = solved.filter(Solution::cancelled).isPresent();
        if (chosen.isPresent()
                && !interrupted
                && solved.flatMap(Solution::fault).isEmpty()) {
            Trials trials = new Trials(open, chosen.get(), inputs.all(), question, options);
            cases = trials.cases(solve::quietly);
            interrupted = cases.size() < 2 * inputs.all().size();
            if (!interrupted && cases.stream().noneMatch(WhatIf::tried)) {
                throw new BadInputException("--vary " + String.join(", ", question.fields())
                        + ": every changed value is refused, so vary another field or give a smaller --factor; "
                        + cases.get(0).refused().orElse(""));
            }
            if (!interrupted && question.samples() > 0) {
                Uncertainty drawn = trials.sample();
                uncertainty = Optional.of(drawn);
                interrupted = drawn.samples() + drawn.refused() < question.samples();
            }
        }
        return new Sensitivity(
                open.subject(),
                given,
                solved,
                question.factor(),
                cases,
                uncertainty,
                inputs.notes(),
                interrupted,
                given.map(Evaluation::warnings)
                        .orElseGet(() -> solved.orElseThrow().warnings()));
    }
}
