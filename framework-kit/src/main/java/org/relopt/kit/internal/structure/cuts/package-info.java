/**
 * Branch and bound on minimal cuts, for choosing which parts to build at all. Start at {@link CutTree}.
 *
 * <p>An option's <em>strength</em> is y = −ln q, which is 0 if the part is not built. A cut C fails with P_C = e^−s, where
 * s = Σ y is its strength. Sets of parts are bit masks.
 */
@NullMarked
package org.relopt.kit.internal.structure.cuts;

import org.jspecify.annotations.NullMarked;
