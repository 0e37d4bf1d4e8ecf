package org.relopt.optimizer.seriesexact.internal.formulate;

import org.jspecify.annotations.Nullable;

/**
 * One way to build a stage, or a <em>stand-in</em> that is at least as good as some options that are not listed yet.
 *
 * @param choice what the series calls it; null for a stand-in
 * @param values its use of each resource that counts, then its hazard at each level
 */
public record Option(int @Nullable [] choice, double[] values) {
    public boolean isStandIn() {
        return choice == null;
    }
}
