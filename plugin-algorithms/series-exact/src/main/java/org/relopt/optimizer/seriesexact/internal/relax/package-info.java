/**
 * Bounds a subproblem by a Lagrangian relaxation, and fixes options by their reduced costs. Start at
 * {@link LagrangianRelaxation}.
 */
@NullMarked
package org.relopt.optimizer.seriesexact.internal.relax;

import org.jspecify.annotations.NullMarked;
