/** Explanation and simulation of one design. Start at {@link org.relopt.atn.internal.explain.AtnExplainer}. */
@NullMarked
package org.relopt.atn.internal.explain;

import org.jspecify.annotations.NullMarked;
