/** The system as a series, which is all that the exact optimizers need. Start at {@link ThreeStateSeries}. */
@NullMarked
package org.relopt.threestate.internal.bound;

import org.jspecify.annotations.NullMarked;
