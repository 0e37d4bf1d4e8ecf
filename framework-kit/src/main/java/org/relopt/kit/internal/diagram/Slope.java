package org.relopt.kit.internal.diagram;

/**
 * The rate at which the system's failure F changes as the failures q of its groups do, for one thread. With the groups'
 * failure frequencies as the rates, it is the failure frequency of a monotone system.
 */
public interface Slope {
    /** Σ rates[g]·∂F/∂q_g, with the odds as in {@link DiagramPass}. */
    double along(double[] odds, double[] rates);
}
