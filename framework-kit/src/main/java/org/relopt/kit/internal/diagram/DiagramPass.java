package org.relopt.kit.internal.diagram;

/** Computes the system's probabilities from those of its groups, for one thread. */
public interface DiagramPass {
    /**
     * The probability of ending at a terminal of the diagram.
     *
     * @param odds each group's failure, then its success
     */
    double probability(int terminal, double[] odds);

    /** The smaller of the two is summed directly; the larger then loses nothing by being its complement. */
    default void writeProbabilities(double[] odds, double[] values) {
        double failure = probability(DecisionDiagram.FAILS, odds);
        double success = failure <= 0.5 ? 1 - failure : probability(DecisionDiagram.WORKS, odds);
        values[1] = failure <= 0.5 ? failure : 1 - success;
        values[0] = success;
    }
}
