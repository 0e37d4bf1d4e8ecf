/** Shared by the built-in optimizers alone: designs as points in a box, for searches that do arithmetic on them. */
@NullMarked
package org.relopt.optimizer.common.internal;

import org.jspecify.annotations.NullMarked;
