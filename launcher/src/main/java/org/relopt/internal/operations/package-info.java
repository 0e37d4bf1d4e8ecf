/**
 * What relopt can do, a class each. An operation holds its defaults, checks and warnings, and returns a record, so the
 * command line, the facade and a study get the same behaviour. Start at {@link org.relopt.internal.operations.Load} and
 * {@link org.relopt.internal.operations.Solve}.
 */
@NullMarked
package org.relopt.internal.operations;

import org.jspecify.annotations.NullMarked;
