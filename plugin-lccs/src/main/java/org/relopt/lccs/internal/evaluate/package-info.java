/** The metrics of a design, and of a move. Start at {@link org.relopt.lccs.internal.evaluate.ExpenseEvaluator}. */
@NullMarked
package org.relopt.lccs.internal.evaluate;

import org.jspecify.annotations.NullMarked;
