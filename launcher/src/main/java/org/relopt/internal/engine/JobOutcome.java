package org.relopt.internal.engine;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Candidate;
import org.relopt.api.Evaluator;
import org.relopt.solve.Improvement;

/**
 * What came of a job.
 *
 * @param front the feasible designs that none dominates, if the job had a second objective
 * @param bound the highest lower bound on the score, or negative infinity
 * @param method the id of the optimizer that made the proof, or else found the best design
 * @param failure what ended the run early: a plugin's fault, a refusal of the input, or a lack of memory
 * @param stuck whether a plugin was left running because it would not stop
 * @param evaluator one that the search made and is done with, for its metrics
 */
public record JobOutcome<G>(
        Optional<Candidate<G>> best,
        List<Candidate<G>> front,
        boolean proved,
        double bound,
        String method,
        long evaluations,
        List<Improvement> trace,
        boolean cancelled,
        Optional<RuntimeException> failure,
        boolean stuck,
        Optional<Evaluator<G>> evaluator) {

    /** The same run, with a design that was found after it. */
    public JobOutcome<G> withBest(Candidate<G> design) {
        return new JobOutcome<>(
                Optional.of(design),
                front,
                proved,
                bound,
                method,
                evaluations,
                trace,
                cancelled,
                failure,
                stuck,
                evaluator);
    }

    /** The same run without its proof and its bound, which a fault has shown to be worthless. */
    public JobOutcome<G> withdrawn(RuntimeException fault) {
        return new JobOutcome<>(
                best,
                front,
                false,
                Double.NEGATIVE_INFINITY,
                method,
                evaluations,
                trace,
                cancelled,
                Optional.of(fault),
                stuck,
                evaluator);
    }
}
