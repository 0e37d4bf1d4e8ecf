/** A generational genetic algorithm. */
@NullMarked
package org.relopt.optimizer.genetic;

import org.jspecify.annotations.NullMarked;
