package org.relopt.optimizer.seriesexact;

import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;

/** Hands one chain to the host. */
final class ChainModel implements Model<ChainModel.Fields, Chain.Row> {
    /** It has none. */
    public record Fields() {}

    private final Chain chain;

    ChainModel(Chain chain) {
        this.chain = chain;
    }

    @Override
    public String id() {
        return "chain";
    }

    @Override
    public String description() {
        return "Links in series.";
    }

    @Override
    public Class<Fields> instanceType() {
        return Fields.class;
    }

    @Override
    public Class<Chain.Row> rowType() {
        return Chain.Row.class;
    }

    @Override
    public String example() {
        return "{model: chain, goal: {minimize: cost}}";
    }

    @Override
    public Problem<int[], Chain.Row> open(Fields fields, Goal goal) {
        return chain;
    }
}
