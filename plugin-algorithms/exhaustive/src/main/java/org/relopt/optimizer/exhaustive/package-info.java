/** Proof by evaluating every design. */
@NullMarked
package org.relopt.optimizer.exhaustive;

import org.jspecify.annotations.NullMarked;
