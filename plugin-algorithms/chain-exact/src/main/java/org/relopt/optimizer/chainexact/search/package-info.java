/**
 * The tree search under ever tighter bounds. Start at {@link org.relopt.optimizer.chainexact.search.ChainSearch}.
 */
@NullMarked
package org.relopt.optimizer.chainexact.search;

import org.jspecify.annotations.NullMarked;
