package org.relopt.atn;

import java.util.Optional;
import org.relopt.api.Evaluator;

/** An evaluator that also takes elements that behave otherwise than the instance says. */
interface Propagator extends Evaluator<int[]> {
    static Propagator of(Network network, Optional<StateChain> chain) {
        return chain.isPresent() ? new AtnEvaluator(network, chain.get()) : new SenderSweep(network);
    }

    /** Writes both metrics for the first {@code count} emitters. */
    void propagate(Emitter[] placed, int count, double[] values);

    /** Writes both metrics. The smaller is the more precise, and the larger loses nothing by following from it. */
    static void report(double success, double failure, double[] values) {
        values[AtnProblem.RELIABILITY] = success < failure ? success : 1 - failure;
        values[AtnProblem.UNRELIABILITY] = success < failure ? 1 - success : failure;
    }
}
