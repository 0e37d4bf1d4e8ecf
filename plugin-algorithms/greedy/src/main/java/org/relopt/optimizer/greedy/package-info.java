/** Greedy allocation by gain for each unit of resource. */
@NullMarked
package org.relopt.optimizer.greedy;

import org.jspecify.annotations.NullMarked;
