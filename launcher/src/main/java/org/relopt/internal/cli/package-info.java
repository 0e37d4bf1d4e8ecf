/**
 * The commands. Each parses options, calls an operation and prints what that returns. Start at {@link
 * org.relopt.internal.cli.SolveCommand}.
 */
@NullMarked
package org.relopt.internal.cli;

import org.jspecify.annotations.NullMarked;
