/**
 * Units and currencies as people write them. {@link org.relopt.internal.input.unit.Amount} splits "EUR 18.200" or
 * "48 h" into its parts, and {@link org.relopt.internal.input.unit.Unit#of} says what a unit means.
 */
@NullMarked
package org.relopt.internal.input.unit;

import org.jspecify.annotations.NullMarked;
