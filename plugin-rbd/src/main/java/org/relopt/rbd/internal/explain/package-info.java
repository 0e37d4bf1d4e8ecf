/** What is said of a design besides its metrics. Start at {@link RbdExplainer} and {@link Advice}. */
@NullMarked
package org.relopt.rbd.internal.explain;

import org.jspecify.annotations.NullMarked;
