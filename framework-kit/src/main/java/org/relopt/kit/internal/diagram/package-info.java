/** Exact probabilities, importance and minimal sets of a structure, by binary decision diagrams. Start at {@code Logic}. */
@NullMarked
package org.relopt.kit.internal.diagram;

import org.jspecify.annotations.NullMarked;
