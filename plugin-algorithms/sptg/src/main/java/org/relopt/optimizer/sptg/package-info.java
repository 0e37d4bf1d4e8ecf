/** Space partitioning with tabu search and a genetic algorithm. */
@NullMarked
package org.relopt.optimizer.sptg;

import org.jspecify.annotations.NullMarked;
