package org.relopt.api;

import java.util.Map;
import java.util.Optional;

/**
 * A system whose stages must all work, and are designed independently: a design is one <em>option</em> for each stage.
 *
 * <pre>{@code
 * public void list(int stage, Menu menu) {
 *     for (int units = 1; units <= most[stage]; units++) {
 *         double[] uses = {0, 0, units * price[stage]}; // reliability, unreliability, cost
 *         if (!menu.wants(uses)) return;
 *         double failure = Math.pow(unitFailure[stage], units);
 *         menu.add(new int[] {units}, uses, new double[] {1 - failure}, new double[] {failure});
 *     }
 * }
 * public void write(int stage, int[] choice, int[] genome) { genome[stage] = choice[0]; }
 * }</pre>
 *
 * <p>The system faces one of several <em>levels</em> of demand. The problem has one pair of
 * {@linkplain Metric#probabilities probabilities}: its success is the sum, over the levels, of the level's weight times
 * the product of the stages' successes at that level. Each {@linkplain Metric#resource resource} is the sum of the
 * stages' uses, and no use is negative. These agree with the evaluator to a relative 1e-13.
 *
 * <p>All threads share it, and the same calls always list the same options in the same order.
 *
 * @param <G> the genome
 */
public interface Series<G> {
    /** The number of stages, at least 1. */
    int stages();

    /** The probability of each level. They are above 0 and sum to 1. By default there is one level. */
    default double[] levelWeights() {
        return new double[] {1};
    }

    /** The other metrics that are a positive multiple of the failure probability, by name, each with its factor. */
    default Map<String, Double> failureMultiples() {
        return Map.of();
    }

    /**
     * The other metrics that weigh the levels' failures in their own way, by name, each with a weight w ≥ 0 for every
     * level. Such a loss is Σ w·(1 − Π success), over the levels and the stages. Unserved demand is one: its levels are
     * the steps of capacity, and w is the demand that lies in a step.
     *
     * @since 1.1
     */
    default Map<String, double[]> lossWeights() {
        return Map.of();
    }

    /**
     * The same stages at more levels, for the {@linkplain #lossWeights losses} that need them. Only a goal that names such
     * a loss pays for those levels. There a {@linkplain #levelWeights level's weight} may be 0.
     *
     * @since 1.1
     */
    default Optional<Series<G>> finer() {
        return Optional.empty();
    }

    /**
     * Adds a stage's options to a menu. It may leave out an option that the goal's limits rule out, one that the menu
     * {@linkplain Menu#wants does not want}, and one that is no better than another option which it adds or the menu
     * does not want: no better at any level, nor in any resource that {@linkplain Menu#counts counts}.
     */
    void list(int stage, Menu menu);

    /** Overwrites a stage's part of a genome with a choice that {@link #list} gave. Any mix of options is valid. */
    void write(int stage, int[] choice, G genome);

    /**
     * Receives the options of one stage. Optimizers implement it. It keeps and changes none of the arrays that it is
     * given, so they can be used again. Arrays of uses are indexed like {@link Problem#metrics}, and only the entries of
     * resources that count are read.
     */
    interface Menu {
        /** Whether the resource at this index of {@link Problem#metrics} matters to this search. */
        boolean counts(int metric);

        /**
         * Whether it wants options that use at least this much. If not, every option that does may be left out. A stage
         * with many options asks before each branch of its listing, which is also how a time limit stops it.
         */
        boolean wants(double[] leastUses);

        /**
         * Takes an option.
         *
         * @param choice stands for the option in {@link Series#write}
         * @param success the probability that the stage works, at each level
         * @param failure the probability that it does not. Each of the two is accurate where it is the smaller.
         */
        void add(int[] choice, double[] uses, double[] success, double[] failure);
    }
}
