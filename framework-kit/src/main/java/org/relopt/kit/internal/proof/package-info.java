/**
 * The pieces that exact methods share. Start at {@link ParetoSet}, the dominance filter. {@link BudgetTable} and
 * {@link LagrangePrices} bound a multiple-choice knapsack, and {@link Tolerances} names what a proof allows for
 * rounding.
 */
@NullMarked
package org.relopt.kit.internal.proof;

import org.jspecify.annotations.NullMarked;
