package org.relopt.api;

/**
 * A way of searching. It names no model: it works through the problem's encoding and capabilities.
 *
 * <pre>{@code
 * public <G> void run(Search<G> search, Parameters parameters) {
 *     search.parallel(2, worker -> {
 *         Candidate<G> trial = search.newCandidate();
 *         for (int i = 0; i < parameters.samples() || search.hasBudget(); i++) {
 *             search.problem().encoding().randomize(trial.genome(), worker.random());
 *             if (!worker.evaluate(trial)) return;
 *         }
 *     });
 * }
 * }</pre>
 *
 * @param <P> its parameters. Each has a {@link Default}, or is an {@code Optional} whose default depends on the problem.
 */
public interface Optimizer<P extends Record> extends Plugin {
    /** The record that {@code --param} is bound to. */
    Class<P> parameterType();

    /** Whether it can solve this problem for this goal. It answers at once, before any run. */
    Fit accepts(Problem<?, ?> problem, Goal goal);

    /**
     * Searches until its own rule ends the run or the search {@linkplain Search#isOver is over}. It returns nothing,
     * because the host keeps the best design that was evaluated.
     */
    <G> void run(Search<G> search, P parameters);
}
