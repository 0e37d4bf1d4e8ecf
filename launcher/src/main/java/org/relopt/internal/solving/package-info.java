/**
 * From an instance to a result: picks the optimizer, runs the engine and checks the answer. Start at {@link
 * org.relopt.internal.solving.Solver}.
 */
@NullMarked
package org.relopt.internal.solving;

import org.jspecify.annotations.NullMarked;
