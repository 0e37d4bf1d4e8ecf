/**
 * The metrics of a design. Start at {@link Stage}; {@link UnitState} solves one unit, and {@link Survival} a subsystem.
 */
@NullMarked
package org.relopt.threestate.internal.evaluate;

import org.jspecify.annotations.NullMarked;
