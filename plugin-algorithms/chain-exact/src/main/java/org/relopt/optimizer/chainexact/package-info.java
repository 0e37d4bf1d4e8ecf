/**
 * Proof for any {@link org.relopt.api.Chain}: {@code internal.bound} relaxes the stock by prices, and {@code internal.search} closes the gap.
 */
@NullMarked
package org.relopt.optimizer.chainexact;

import org.jspecify.annotations.NullMarked;
