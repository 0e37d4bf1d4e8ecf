/** Hash tables that number the nodes of a level, and the limit on their number. Start at {@code WordTable}. */
@NullMarked
package org.relopt.kit.internal.diagram.table;

import org.jspecify.annotations.NullMarked;
