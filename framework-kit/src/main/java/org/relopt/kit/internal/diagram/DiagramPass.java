package org.relopt.kit.internal.diagram;

/**
 * Computes the system's probabilities from those of its groups, for one thread. The {@code odds} hold the failure of
 * group g at 2g and its success at 2g + 1.
 */
public interface DiagramPass {
    /** The probability of {@link DecisionDiagram#FAILS} or of {@link DecisionDiagram#WORKS}, with all its digits. */
    double probability(int terminal, double[] odds);

    /**
     * Writes the system's success to {@code values[0]} and its failure to {@code values[1]}. The smaller of the two is
     * summed directly; the larger then loses nothing by being its complement.
     */
    default void writeProbabilities(double[] odds, double[] values) {
        double failure = probability(DecisionDiagram.FAILS, odds);
        double success = failure <= 0.5 ? 1 - failure : probability(DecisionDiagram.WORKS, odds);
        values[1] = failure <= 0.5 ? failure : 1 - success;
        values[0] = success;
    }
}
