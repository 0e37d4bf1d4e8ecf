/** Parallel, repeatable branch and bound over any {@link org.relopt.api.Branching}. Start at {@link TreeSearch}. */
@NullMarked
package org.relopt.kit.internal.search;

import org.jspecify.annotations.NullMarked;
