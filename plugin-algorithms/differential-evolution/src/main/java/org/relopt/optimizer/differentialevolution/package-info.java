/** Differential evolution. */
@NullMarked
package org.relopt.optimizer.differentialevolution;

import org.jspecify.annotations.NullMarked;
