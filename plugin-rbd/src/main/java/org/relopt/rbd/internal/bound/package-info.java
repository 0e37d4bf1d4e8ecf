/** What exact optimizers are told of the system. Start at {@link RbdStructure}. */
@NullMarked
package org.relopt.rbd.internal.bound;

import org.jspecify.annotations.NullMarked;
