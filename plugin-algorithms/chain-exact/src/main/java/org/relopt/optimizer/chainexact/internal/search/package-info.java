/**
 * The tree search under ever tighter bounds. Start at {@link org.relopt.optimizer.chainexact.internal.search.ChainSearch}.
 */
@NullMarked
package org.relopt.optimizer.chainexact.internal.search;

import org.jspecify.annotations.NullMarked;
