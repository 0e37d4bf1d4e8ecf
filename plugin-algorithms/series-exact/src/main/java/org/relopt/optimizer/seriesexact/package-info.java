/**
 * Proves optima and fronts for a series of stages.
 *
 * <p>Everything rests on one question, which {@code Probe} answers: which designs stay within given caps? A vector of
 * caps has an entry for each resource that counts and, last, one for the <em>hazard</em>: minus the logarithm of the
 * probability of success. At one level of demand, hazards add up over the stages just as resources do.
 */
@NullMarked
package org.relopt.optimizer.seriesexact;

import org.jspecify.annotations.NullMarked;
