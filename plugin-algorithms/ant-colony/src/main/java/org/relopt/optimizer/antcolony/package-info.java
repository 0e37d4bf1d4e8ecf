/** Ant colony optimization. */
@NullMarked
package org.relopt.optimizer.antcolony;

import org.jspecify.annotations.NullMarked;
