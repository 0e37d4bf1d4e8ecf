package org.relopt.distribution.shapes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.relopt.api.Chain;
import org.relopt.api.Encoding;
import org.relopt.api.Metric;
import org.relopt.api.encoding.Permutation;

/** Different parts on a consecutive-3-out-of-n line, which fails if three neighbours do. */
class ConsecutiveLine extends VectorModel {
    final double[] failure;

    ConsecutiveLine(int parts) {
        super("{maximize: reliability}");
        failure = new SplittableRandom(parts).doubles(parts, 0.02, 0.5).toArray();
    }

    @Override
    public List<Metric> metrics() {
        return Metric.probabilities("reliability", "unreliability", "no three neighbours fail");
    }

    @Override
    public Encoding<int[]> encoding() {
        return Permutation.of(failure.length);
    }

    /** F_i = F_{i−1} + (1 − F_{i−4})·p_{i−3}·q_{i−2}·q_{i−1}·q_i, by where the first run of three ends. */
    @Override
    void evaluate(int[] order, double[] values) {
        double[] failed = new double[order.length + 1];
        for (int end = 3; end <= order.length; end++) {
            double before = end == 3 ? 1 : (1 - failed[end - 4]) * (1 - failure[order[end - 4]]);
            failed[end] = failed[end - 1]
                    + before * failure[order[end - 3]] * failure[order[end - 2]] * failure[order[end - 1]];
        }
        values[1] = failed[order.length];
        values[0] = 1 - values[1];
    }

    // All that follows is the declaration of its shape.

    @Override
    public Optional<Chain<int[]>> chain() {
        return Optional.of(Chain.ofPermutation(failure.length, Map.of("unreliability", this::step)));
    }

    void step(int position, int part, int failedInARow, Chain.Next next) {
        next.to(0, 1 - failure[part]);
        if (failedInARow == 2) {
            next.add(failure[part]);
        } else {
            next.to(failedInARow + 1, failure[part]);
        }
    }
}
