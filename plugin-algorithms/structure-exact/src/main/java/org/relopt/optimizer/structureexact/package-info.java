/**
 * Proves optima and fronts for groups inside a monotone structure. Start at {@link StructureExact}. A structure that
 * falls apart into modules is solved by joining them ({@code internal.modules}), and any other by branch and bound.
 */
@NullMarked
package org.relopt.optimizer.structureexact;

import org.jspecify.annotations.NullMarked;
