/**
 * Branch and bound along a decision diagram. Start at {@link DiagramTree}. Its bounds are the {@code SlackTable}s, which
 * suit any diagram, and the {@link SuffixSets}, which are far tighter on a narrow one.
 */
@NullMarked
package org.relopt.kit.internal.structure.tables;

import org.jspecify.annotations.NullMarked;
