package org.relopt.solve;

import java.util.OptionalDouble;

/**
 * The state of a running search.
 *
 * @param optimizer the id of the optimizer at work
 * @param evaluations how many designs have been evaluated
 * @param seconds the time since the search began
 * @param best the objective of the best feasible design
 * @param bound no feasible design has a better objective than this
 */
public record Progress(String optimizer, long evaluations, double seconds, OptionalDouble best, OptionalDouble bound) {}
