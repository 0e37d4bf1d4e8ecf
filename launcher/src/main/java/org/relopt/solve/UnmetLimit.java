package org.relopt.solve;

import org.relopt.api.Limit;

/**
 * A limit that stands in the way of a feasible design.
 *
 * @param limit the limit
 * @param best the nearest that its metric came
 * @param proved whether no design comes nearer
 * @param othersHeld whether that is among the designs that meet all the other limits, rather than among all designs
 */
public record UnmetLimit(Limit limit, double best, boolean proved, boolean othersHeld) {}
