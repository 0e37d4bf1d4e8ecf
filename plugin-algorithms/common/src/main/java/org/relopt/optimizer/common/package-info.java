/** Parts from which metaheuristics are assembled. Start at {@link org.relopt.optimizer.common.Runs}. */
@NullMarked
package org.relopt.optimizer.common;

import org.jspecify.annotations.NullMarked;
