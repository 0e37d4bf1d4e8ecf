/** Cuts, paths, importance, simulation and warnings. Start at {@code ComplexNetExplainer}. */
@NullMarked
package org.relopt.complexnet.internal.explain;

import org.jspecify.annotations.NullMarked;
