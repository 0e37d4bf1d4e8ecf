/** Random histories of failures, starts, repairs and tests. Start at {@link RbdSimulator}. */
@NullMarked
package org.relopt.rbd.internal.simulate;

import org.jspecify.annotations.NullMarked;
