/** The steady-state genetic algorithm GENITOR. */
@NullMarked
package org.relopt.optimizer.genitor;

import org.jspecify.annotations.NullMarked;
