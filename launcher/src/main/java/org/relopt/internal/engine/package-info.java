/** Runs one optimizer on one problem: threads, budgets, seeds, the best design and misbehaving plugins. */
@NullMarked
package org.relopt.internal.engine;

import org.jspecify.annotations.NullMarked;
