/** Binary decision diagrams of structures. Start at {@code DecisionDiagram}. */
@NullMarked
package org.relopt.kit.internal.diagram;

import org.jspecify.annotations.NullMarked;
