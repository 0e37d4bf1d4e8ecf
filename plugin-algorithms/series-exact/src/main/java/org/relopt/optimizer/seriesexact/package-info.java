/**
 * Proves optima and fronts for a series of stages ({@link SeriesExact}) and for sums over stages
 * ({@link AdditiveExact}). Both are multiple-choice knapsacks, and share one search. Start reading it at
 * {@code internal.search}.
 */
@NullMarked
package org.relopt.optimizer.seriesexact;

import org.jspecify.annotations.NullMarked;
