/**
 * Bounds for any {@link org.relopt.api.Chain}. Start at {@link org.relopt.kit.internal.chain.ChainBranching}, which a
 * model returns as its tree. A {@link org.relopt.kit.internal.chain.Criterion} is a metric as matrices along a
 * {@link org.relopt.kit.internal.chain.StageGraph}, and a {@link org.relopt.kit.internal.chain.CompletionTable} bounds it.
 */
@NullMarked
package org.relopt.kit.internal.chain;

import org.jspecify.annotations.NullMarked;
