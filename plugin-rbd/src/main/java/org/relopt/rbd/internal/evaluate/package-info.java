/**
 * The metrics of a design. Each is a weighted sum, over instants, of what the decision diagram makes of the odds of the
 * subsystems. Start at {@link RbdEvaluator}; {@link TestCycle} and {@link LifeIntegral} choose the instants.
 */
@NullMarked
package org.relopt.rbd.internal.evaluate;

import org.jspecify.annotations.NullMarked;
