/**
 * Adapters that turn a declared shape into a {@link org.relopt.api.Branching}. Start at {@link MonotoneBranching}, the
 * simpler, and go on to {@link SeriesBranching}. Both search ranges of genes in a {@link GeneRanges}.
 */
@NullMarked
package org.relopt.kit.internal.branching;

import org.jspecify.annotations.NullMarked;
