/** The operations that make many runs, each through {@link org.relopt.internal.operations.Solve}. */
@NullMarked
package org.relopt.internal.operations.study;

import org.jspecify.annotations.NullMarked;
