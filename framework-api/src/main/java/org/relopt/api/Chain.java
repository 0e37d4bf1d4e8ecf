package org.relopt.api;

import java.util.Map;
import java.util.Optional;

/**
 * Gets proofs for a system whose items are placed along positions, where what happens at a position depends only on the
 * items there and on a <em>state</em> that comes from the position before. This line fails if three neighbours do:
 *
 * <pre>{@code
 * Chain.ofPermutation(parts, Map.of("unreliability", (position, part, failedInARow, next) -> {
 *     next.to(0, 1 - failure[part]);
 *     if (failedInARow == 2) next.add(failure[part]);
 *     else next.to(failedInARow + 1, failure[part]);
 * }))
 * }</pre>
 *
 * <p>Every item is placed. Each placement that the methods here allow is a valid design, and each design is one of them.
 * All threads share the chain.
 *
 * @param <G> the genome
 * @since 1.1
 */
public interface Chain<G> {
    /**
     * A chain with one item at each position, whose genome holds the item at each position.
     *
     * @param metrics the {@link #transitions} of each metric that has them
     */
    static Chain<int[]> ofPermutation(int items, Map<String, Transitions> metrics) {
        Map<String, Transitions> declared = Map.copyOf(metrics);
        return new Chain<>() {
            @Override
            public int positions() {
                return items;
            }

            @Override
            public int items() {
                return items;
            }

            @Override
            public Optional<Transitions> transitions(String metric) {
                return Optional.ofNullable(declared.get(metric));
            }

            @Override
            public void write(int[] positions, int[] genome) {
                for (int item = 0; item < items; item++) {
                    genome[positions[item]] = item;
                }
            }
        };
    }

    /** The number of positions, at least 1. */
    int positions();

    /** The number of items. */
    int items();

    /** Items with the same number here are interchangeable in every respect. By default no two are. */
    default int kind(int item) {
        return item;
    }

    /** The fewest items at a position. */
    default int fewest(int position) {
        return 1;
    }

    /** The most items at a position. The order of the items at one position must not matter. */
    default int most(int position) {
        return 1;
    }

    /** Whether an item may stand at a position. */
    default boolean allows(int position, int item) {
        return true;
    }

    /**
     * How a metric comes about, if the chain can tell. Of a {@linkplain Metric#probabilities pair of probabilities} only
     * the failure is asked for. The result agrees with the evaluator to a relative 1e-13.
     */
    Optional<Transitions> transitions(String metric);

    /** Overwrites a genome with the design that has each item at {@code positions[item]}. */
    void write(int[] positions, G genome);

    /**
     * A Markov chain along the positions, which starts in state 0. States are any numbers, and only those that can occur
     * are asked about. The fewer there are at a position, the stronger the bounds.
     */
    @FunctionalInterface
    interface Transitions {
        /** Says what an item at a position does in a state. */
        void step(int position, int item, int state, Next next);

        /** Says what happens after the items of a position, on the way to the next. By default the state stays. */
        default void leave(int position, int state, Next next) {
            next.to(state, 1);
        }
    }

    /** Receives what follows from one state. Optimizers implement it. No number given to it is negative. */
    interface Next {
        /** The probability of going to a state. Those of one state add up. */
        void to(int state, double probability);

        /**
         * Adds to the metric. For a probability of failure this is the probability of failing here for good, which sums
         * to 1 with those of {@link #to}. For any other metric it is an expected amount, and those of {@code to} sum to 1.
         */
        void add(double amount);
    }
}
