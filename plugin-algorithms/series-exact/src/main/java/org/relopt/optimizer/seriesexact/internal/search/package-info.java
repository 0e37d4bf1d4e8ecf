/**
 * The searches for an optimum and for a front. Both rest on one question, which {@link Probe} answers: which designs
 * stay within given caps? Start at {@link OptimumSearch}.
 */
@NullMarked
package org.relopt.optimizer.seriesexact.internal.search;

import org.jspecify.annotations.NullMarked;
