/**
 * The model behind the records. Start at {@link RbdProblem}. Data go from {@code unit} and {@code system}, which read an
 * instance, through {@code redundancy} (one subsystem) to {@code evaluate} (the whole system).
 */
@NullMarked
package org.relopt.rbd.internal;

import org.jspecify.annotations.NullMarked;
