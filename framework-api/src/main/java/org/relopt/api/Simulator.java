package org.relopt.api;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Draws the states of a design's parts at random and observes the system. It is a check on the evaluator, so it shares
 * no mathematics with it, and it works where exact evaluation is {@linkplain TooLargeException too large}.
 *
 * @param <G> the genome
 */
public interface Simulator<G> {
    /** The metrics that are means of what a trial observes. Of a probability and its complement, list the failure. */
    List<Observed> observed();

    /** A new trial of a design, for one thread. */
    Trial newTrial(G genome);

    /** One random history after another. */
    @FunctionalInterface
    interface Trial {
        /** Draws one history and writes what it shows, in the order of {@link Simulator#observed}. */
        void run(RandomGenerator random, double[] outcomes);
    }

    /**
     * A metric that simulation estimates. Knowing the range keeps the interval valid when no failure is seen.
     *
     * @param metric the metric's name
     * @param most no outcome is above this, or below 0
     * @param allOrNothing whether every outcome is either 0 or {@code most}
     */
    record Observed(String metric, double most, boolean allOrNothing) {
        /** A probability, observed as 1 when the event happens and 0 when it does not. */
        public static Observed event(String metric) {
            return new Observed(metric, 1, true);
        }
    }
}
