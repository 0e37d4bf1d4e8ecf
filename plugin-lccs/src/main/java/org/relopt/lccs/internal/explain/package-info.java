/** Explanation and simulation of one design. Start at {@link org.relopt.lccs.internal.explain.LccsExplainer}. */
@NullMarked
package org.relopt.lccs.internal.explain;

import org.jspecify.annotations.NullMarked;
