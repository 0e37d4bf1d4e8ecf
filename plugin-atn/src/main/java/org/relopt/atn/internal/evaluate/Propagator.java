package org.relopt.atn.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.atn.internal.network.Emitter;
import org.relopt.atn.internal.network.Network;

/** An evaluator that also takes elements that behave otherwise than the instance says. */
public interface Propagator extends Evaluator<int[]> {
    int RELIABILITY = 0;
    int UNRELIABILITY = 1;
    List<Metric> METRICS = Metric.probabilities("reliability", "unreliability", "every leaf is reached");

    static Propagator of(Network network, Optional<Layers> chain) {
        return chain.isPresent() ? new LayerEvaluator(network, chain.get()) : new SenderSweep(network);
    }

    /** Writes both metrics for some emitters. */
    void propagate(Emitter[] placed, double[] values);

    /** Writes both metrics. The smaller is the more precise, and the larger loses nothing by following from it. */
    static void report(double success, double failure, double[] values) {
        values[RELIABILITY] = success < failure ? success : 1 - failure;
        values[UNRELIABILITY] = success < failure ? 1 - success : failure;
    }
}
