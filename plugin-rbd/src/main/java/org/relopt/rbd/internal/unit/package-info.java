/** How one unit fails. Start at {@link Unit}, which {@link UnitReader} makes from a row of components. */
@NullMarked
package org.relopt.rbd.internal.unit;

import org.jspecify.annotations.NullMarked;
