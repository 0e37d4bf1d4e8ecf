/** The plant as a series, which is all that the exact optimizers need. Start at {@link MssRapSeries}. */
@NullMarked
package org.relopt.mssrap.internal.bound;

import org.jspecify.annotations.NullMarked;
