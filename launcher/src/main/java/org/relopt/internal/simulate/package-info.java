/** The Monte Carlo check of a design: sampling on several threads, and confidence intervals. */
@NullMarked
package org.relopt.internal.simulate;

import org.jspecify.annotations.NullMarked;
