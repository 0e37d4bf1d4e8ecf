/** The commands. Each parses options and prints; the work is done elsewhere. */
@NullMarked
package org.relopt.internal.cli;

import org.jspecify.annotations.NullMarked;
