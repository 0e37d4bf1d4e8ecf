/** Tabu search. */
@NullMarked
package org.relopt.optimizer.tabu;

import org.jspecify.annotations.NullMarked;
