package org.relopt.api;

/**
 * An optimizer that can also search for the trade-off between two metrics. An exact optimizer need not be one: the host
 * can trace a front by solving for one point after another.
 *
 * @param <P> its parameters
 */
public interface FrontOptimizer<P extends Record> extends Optimizer<P> {
    /**
     * Whether it can trade the objectives of two goals against each other.
     *
     * @param second has the same limits as {@code first}
     */
    Fit acceptsFront(Problem<?, ?> problem, Goal first, Goal second);

    /**
     * Searches for the front. The host keeps every feasible design evaluated that no other dominates. Here
     * {@link Search#prove} states that those designs are the whole front, and {@link Search#bound} that they hold every
     * point of the front whose first score is below the given one.
     *
     * @param search ranks by the first objective, and computes the metrics of both
     * @param second scores a candidate's values by the second objective
     */
    <G> void runFront(Search<G> search, Ranking second, P parameters);
}
