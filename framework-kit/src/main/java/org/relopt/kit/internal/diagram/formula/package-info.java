/** Simplifies a structure and finds its independent modules. Start at {@code ModuleTree}. */
@NullMarked
package org.relopt.kit.internal.diagram.formula;

import org.jspecify.annotations.NullMarked;
