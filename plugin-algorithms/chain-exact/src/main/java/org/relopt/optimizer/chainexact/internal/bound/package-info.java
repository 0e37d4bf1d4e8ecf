/**
 * The Lagrangian relaxation of a chain, in which any kind may be used any number of times at a price. Start at
 * {@link org.relopt.optimizer.chainexact.internal.bound.Lagrangian}.
 */
@NullMarked
package org.relopt.optimizer.chainexact.internal.bound;

import org.jspecify.annotations.NullMarked;
