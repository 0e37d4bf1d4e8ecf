/**
 * What becomes of a decision if its inputs are off. Start at {@link org.relopt.internal.sensitivity.Sensitivity}, the
 * answer. {@link org.relopt.internal.sensitivity.Inputs} finds the numbers that the user names, and
 * {@link org.relopt.internal.sensitivity.Trials} reads the instance again with each of them changed.
 */
@NullMarked
package org.relopt.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
