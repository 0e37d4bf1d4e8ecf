package org.relopt.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A kind of system that can be designed.
 *
 * <pre>{@code
 * public final class PumpModel implements Model<Station, Purchase> {
 *     public String id() { return "pumps"; }
 *     public String description() { return "How many pumps of each kind to buy."; }
 *     public Class<Station> instanceType() { return Station.class; }
 *     public Class<Purchase> rowType() { return Purchase.class; }
 *     public String example() { return "model: pumps\n..."; }
 *     public Problem<int[], Purchase> open(Station station, Goal goal) { return new PumpProblem(station); }
 * }
 * }</pre>
 *
 * @param <I> the fields of an instance file, apart from those that all models share ({@code format}, {@code model},
 *     {@code name}, {@code description} and {@code goal})
 * @param <R> one row of a design
 */
public interface Model<I extends Record, R extends Record> extends Plugin {
    /** The record that an instance file is bound to. */
    Class<I> instanceType();

    /** The record that each row of a design is bound to. */
    Class<R> rowType();

    /**
     * A small, complete instance file in YAML. Users start from it, and the host opens it to learn the model's metrics
     * and which optimizers fit.
     */
    String example();

    /**
     * Checks the rules that span several records and prepares the instance for search. Work that may be long or run out
     * of room belongs in the first {@link Problem#evaluator}, where time limits apply and simulation does not need it.
     *
     * @param goal may serve to narrow the search space, but never past a design that meets its limits. It may name
     *     metrics that do not exist: ignore those, the host reports them.
     * @throws InputException if the instance breaks a rule; its path starts at the instance
     */
    Problem<?, R> open(I instance, Goal goal);

    /**
     * A random instance, or empty if this model makes none.
     *
     * @param size at least 1; the number of the model's main parts, such as nodes or subsystems
     */
    default Optional<Generated<I>> generate(int size, RandomGenerator random) {
        return Optional.empty();
    }

    /**
     * A random instance with a goal that some design meets.
     *
     * @param <I> the model's instance record
     * @param instance the fields of the instance
     * @param goal what to ask of it
     */
    record Generated<I extends Record>(I instance, Goal goal) {}
}
