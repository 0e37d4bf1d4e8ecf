/**
 * Joins modules in series and in parallel. Start at {@link Probe}, which finds the designs within some caps.
 *
 * <p>A <em>loss</em> adds up over a module's parts: −ln S in series, and ln F in parallel. <em>Spending</em> is the sum of
 * the resources at their prices, a surrogate for them all (Glover 1968).
 */
@NullMarked
package org.relopt.optimizer.structureexact.internal.modules;

import org.jspecify.annotations.NullMarked;
