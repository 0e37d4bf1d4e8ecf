/** Simulated annealing. */
@NullMarked
package org.relopt.optimizer.annealing;

import org.jspecify.annotations.NullMarked;
