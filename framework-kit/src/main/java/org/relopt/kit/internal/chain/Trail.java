package org.relopt.kit.internal.chain;

import org.jspecify.annotations.Nullable;

/** The stage and the prefix at each depth of one path from the root. For one thread. */
public final class Trail {
    private final Criterion criterion;
    private final @Nullable Stage[] stages;
    private final double[][] prefixes;

    public Trail(Criterion criterion) {
        this.criterion = criterion;
        Stock stock = criterion.graph().stock();
        stages = new Stage[stock.positions() + stock.items() + 1];
        prefixes = new double[stages.length][0];
        stages[0] = criterion.graph().root();
        prefixes[0] = criterion.start();
    }

    /** Makes a move from a depth, and says whether that can still lead to a design. */
    public boolean extend(int depth, int move) {
        Stage stage = stages[depth];
        if (stage == null || !stage.offers(move)) {
            stages[depth + 1] = null;
            return false;
        }
        Stage next = stage.after(move);
        stages[depth + 1] = next;
        if (prefixes[depth + 1].length <= criterion.states(next)) {
            prefixes[depth + 1] = new double[criterion.states(next) + 1];
        }
        criterion.advance(stage, move, prefixes[depth], 0, prefixes[depth + 1], 0);
        return true;
    }

    /** Null if no design lies this way. */
    public @Nullable Stage stage(int depth) {
        return stages[depth];
    }

    /** Not a copy. */
    public double[] prefix(int depth) {
        return prefixes[depth];
    }
}
