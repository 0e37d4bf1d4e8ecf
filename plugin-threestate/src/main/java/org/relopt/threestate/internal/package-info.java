/** The model behind its records. Start at {@link ThreeStateProblem}, which hands out the parts in the folders below. */
@NullMarked
package org.relopt.threestate.internal;

import org.jspecify.annotations.NullMarked;
