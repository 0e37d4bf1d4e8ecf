/** An instance in numbers. Start at {@link org.relopt.lccs.internal.line.Line}. */
@NullMarked
package org.relopt.lccs.internal.line;

import org.jspecify.annotations.NullMarked;
