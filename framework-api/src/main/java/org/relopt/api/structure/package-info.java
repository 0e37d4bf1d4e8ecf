/** The logic of a system: when it works, given which of its groups of units do. Start at {@link org.relopt.api.structure.Block}. */
@NullMarked
package org.relopt.api.structure;

import org.jspecify.annotations.NullMarked;
