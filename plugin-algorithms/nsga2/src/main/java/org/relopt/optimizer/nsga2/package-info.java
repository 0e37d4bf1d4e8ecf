/** The genetic algorithm NSGA-II, for trade-off curves. */
@NullMarked
package org.relopt.optimizer.nsga2;

import org.jspecify.annotations.NullMarked;
