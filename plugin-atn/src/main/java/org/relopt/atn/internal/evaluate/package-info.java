/** Two exact ways to follow the signal. Start at {@link org.relopt.atn.internal.evaluate.Propagator}. */
@NullMarked
package org.relopt.atn.internal.evaluate;

import org.jspecify.annotations.NullMarked;
