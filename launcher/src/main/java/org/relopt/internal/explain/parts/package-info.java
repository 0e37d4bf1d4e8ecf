/** Reads a model's schematic: what is built, what is shared, and what fails the system alone. Start at {@link org.relopt.internal.explain.parts.PartGraph}. */
@NullMarked
package org.relopt.internal.explain.parts;

import org.jspecify.annotations.NullMarked;
