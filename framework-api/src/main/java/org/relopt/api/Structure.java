package org.relopt.api;

import java.util.Map;
import org.relopt.api.structure.Block;

/**
 * Gets proofs for a system of groups that fail independently, inside a block diagram or a network. A design is one
 * <em>option</em> for each group.
 *
 * <pre>{@code
 * public Block system() {
 *     return Block.paths(List.of(List.of(0, 1), List.of(2, 3), List.of(0, 4, 3), List.of(2, 4, 1)));
 * }
 * public int groups() { return 5; }
 * public void list(int group, Menu menu) {
 *     for (int units = 1; units <= most[group]; units++) {
 *         double[] uses = {0, 0, units * price[group]}; // reliability, unreliability, cost
 *         double failure = Math.pow(unitFailure[group], units);
 *         menu.add(new int[] {units}, uses, 1 - failure, failure);
 *     }
 * }
 * public void write(int group, int[] choice, int[] genome) { genome[group] = choice[0]; }
 * }</pre>
 *
 * <p>Each {@linkplain Metric#resource resource} is the sum of the groups' uses, and no use is negative. The metrics that
 * {@link #levelWeights} names follow from the groups' probabilities through the {@link #system}. These agree with the
 * evaluator to a relative 1e-13. A goal may name other metrics too, but nothing bounds those, so its proof is slower.
 *
 * <p>All threads share it, and the same calls always list the same options in the same order.
 *
 * @param <G> the genome
 * @since 1.1
 */
public interface Structure<G> {
    /** When the system works. It is {@linkplain Block#isMonotone monotone}, and need not name every group. */
    Block system();

    /** The number of groups, at least 1. */
    int groups();

    /**
     * How metrics follow from the system's state at several <em>levels</em>, such as the end of a mission, the long run,
     * or the points of a quadrature rule. Each metric is named with a weight w ≥ 0 for every level. It is
     * Σ w·P(the system works) if {@linkplain Metric#higherIsBetter more of it is better}, and Σ w·P(it has failed) if
     * not. Of a pair of {@linkplain Metric#probabilities probabilities} name either, with weights that sum to 1.
     *
     * <pre>{@code
     * Map.of("unreliability", new double[] {1, 0}, "unavailability", new double[] {0, 1}, "downtime", new double[] {0, 8760})
     * }</pre>
     *
     * <p>By default it is empty: there is one level, and it gives the problem's first pair of probabilities.
     */
    default Map<String, double[]> levelWeights() {
        return Map.of();
    }

    /**
     * Adds a group's options to a menu. It may leave out an option that the goal's limits rule out, and one that the menu
     * {@linkplain Menu#wants does not want}. Unless the menu {@linkplain Menu#wantsDominated wants those too}, it may
     * leave out an option that is no better than one that it adds, in any resource or at any level that counts.
     *
     * <p>The menu says of every metric whether it {@linkplain Menu#counts counts}. A level counts if it has a weight in a
     * metric that does, and the probabilities at other levels are not read.
     */
    void list(int group, Menu menu);

    /** Overwrites a group's part of a genome with a choice that {@link #list} gave. Any mix of options is valid. */
    void write(int group, int[] choice, G genome);

    /** Receives the options of one group. Optimizers implement it. */
    interface Menu extends Series.Menu {
        /**
         * Whether an option may matter though another is as reliable and uses no more. That is so if the goal names a
         * metric that the structure does not give, or asks for more failures or more of a resource.
         */
        boolean wantsDominated();

        /** Takes an option, where there is one level. Each of the two probabilities is accurate where it is the smaller. */
        default void add(int[] choice, double[] uses, double success, double failure) {
            add(choice, uses, new double[] {success}, new double[] {failure});
        }
    }
}
