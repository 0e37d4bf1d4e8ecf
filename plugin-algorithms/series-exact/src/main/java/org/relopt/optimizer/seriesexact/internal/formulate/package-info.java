/**
 * A problem and a goal as a multiple-choice knapsack. Start at {@link Formulation}, which defines the caps that the
 * other packages speak of.
 */
@NullMarked
package org.relopt.optimizer.seriesexact.internal.formulate;

import org.jspecify.annotations.NullMarked;
