package org.relopt.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One instance, ready for search. All threads share it, so it is immutable or guards what it builds lazily.
 *
 * <p>The methods that return an {@code Optional} are its capabilities. Each shows some structure that lets more
 * optimizers and commands work on the problem; none is required.
 *
 * @param <G> the genome: a design in the form that searches handle, usually a primitive array
 * @param <R> one row of a design, in the user's terms
 */
public interface Problem<G, R extends Record> {
    /** Everything that can be measured of a design. A metric's place here is its index in every array of values. */
    List<Metric> metrics();

    /** The search space and its operators. */
    Encoding<G> encoding();

    /**
     * A new evaluator, for one thread.
     *
     * @param wanted the metrics that it must compute; it may skip the others
     * @throws TooLargeException if exact evaluation would pass a stated limit
     */
    Evaluator<G> evaluator(Set<Metric> wanted);

    /**
     * A new evaluator for one design or a few, as in {@code relopt evaluate}. Override it where {@link #evaluator}
     * prepares something costly that only a search repays. The two must agree up to rounding, but this one may reach
     * further, and may throw {@link TooLargeException} as it evaluates.
     *
     * @param wanted the metrics that it must compute; it may skip the others
     * @since 1.1
     */
    default Evaluator<G> oneOffEvaluator(Set<Metric> wanted) {
        return evaluator(wanted);
    }

    /** The design that a genome stands for. */
    List<R> rows(G genome);

    /**
     * The genome of a design. If {@link Model#open} narrowed the search space by the goal, a design outside it still
     * gets a genome that can be evaluated and explained, though not {@linkplain Encoding#isValid searched}.
     *
     * @throws InputException if the rows break the model's rules; its path starts at the list, as in {@code [2].units}
     */
    G genome(List<R> rows);

    /**
     * What is doubtful in the instance, though it breaks no rule.
     *
     * @since 1.1
     */
    default List<Warning> warnings() {
        return List.of();
    }

    /**
     * What a user should know of a design that is about to be shown, such as a demand that it can never meet.
     *
     * @since 1.1
     */
    default List<Warning> warnings(G genome) {
        return List.of();
    }

    /**
     * What the model takes for granted of this instance, a plain sentence each, such as "Units fail independently."
     *
     * @since 1.1
     */
    default List<String> assumptions() {
        return List.of();
    }

    /** The search space as a tree with bounds, for branch and bound. */
    default Optional<Branching<G>> branching() {
        return Optional.empty();
    }

    /** The system as stages in series, each with a list of options. */
    default Optional<Series<G>> series() {
        return Optional.empty();
    }

    /**
     * The system as groups with options, inside a block diagram or a network.
     *
     * @since 1.1
     */
    default Optional<Structure<G>> structure() {
        return Optional.empty();
    }

    /**
     * The metrics as sums over stages, each with a list of options.
     *
     * @since 1.1
     */
    default Optional<Additive<G>> additive() {
        return Optional.empty();
    }

    /**
     * The system as items along positions, with a state that passes from each to the next.
     *
     * @since 1.1
     */
    default Optional<Chain<G>> chain() {
        return Optional.empty();
    }

    /**
     * Which way each gene moves each metric.
     *
     * @since 1.1
     */
    default Optional<Monotone> monotone() {
        return Optional.empty();
    }

    /** The system as subsystems of redundant units, with its minimal paths. */
    default Optional<PathSets<G>> pathSets() {
        return Optional.empty();
    }

    /** Distributions, importance measures and a diagram of one design. */
    default Optional<Explainer<G>> explainer() {
        return Optional.empty();
    }

    /** Random histories of one design, for a Monte Carlo check. */
    default Optional<Simulator<G>> simulator() {
        return Optional.empty();
    }
}
