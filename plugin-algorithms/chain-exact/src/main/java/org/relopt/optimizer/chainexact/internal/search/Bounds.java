package org.relopt.optimizer.chainexact.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.relopt.kit.internal.chain.ChainBound;
import org.relopt.kit.internal.chain.CompiledChain;
import org.relopt.kit.internal.chain.Criterion;
import org.relopt.kit.internal.chain.Stage;
import org.relopt.optimizer.chainexact.internal.bound.Lagrangian;
import org.relopt.optimizer.chainexact.internal.bound.Relaxation;

/**
 * What a search prunes by.
 *
 * @param tables without prices: they see the limits, and can tell a tie
 * @param objective with prices, if there is a relaxation
 */
record Bounds<G>(
        CompiledChain<G> chain,
        List<Supplier<ChainBound>> tables,
        Criterion objective,
        Optional<Relaxation> relaxation) {
    private static final int ENVELOPES_READ = 8;

    Bounds<G> with(List<Supplier<ChainBound>> better) {
        return new Bounds<>(chain, better, objective, relaxation);
    }

    Bounds<G> with(Criterion priced, Optional<Relaxation> tighter) {
        return new Bounds<>(chain, tables, priced, tighter);
    }

    /** The priced value from which on nothing is better than a design with these metrics. */
    double cutoffAt(double[] metrics) {
        double value = objective.valueOf(metrics);
        return value + objective.roundingAt(value);
    }

    /** Of extending a prefix by one move, on average. */
    double effortOfAStep() {
        return mean(stage -> objective.work(stage) / Math.max(1, stage.moves().length)) / Lagrangian.WORK_OF_A_UNIT;
    }

    /** Of bounding one child. Most are ruled out by the relaxation, if there is one, before a table is read. */
    double effortOfAChild() {
        return effortOfAStep()
                + relaxation
                        .map(Relaxation::effortOfAReading)
                        .orElseGet(() -> 1 + ENVELOPES_READ * mean(objective::states) / Lagrangian.WORK_OF_A_UNIT);
    }

    private double mean(ToDoubleFunction<Stage> measure) {
        return objective.graph().stages().stream()
                .mapToDouble(measure)
                .average()
                .orElseThrow();
    }
}
