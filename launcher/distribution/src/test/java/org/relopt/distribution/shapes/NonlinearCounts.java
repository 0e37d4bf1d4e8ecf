package org.relopt.distribution.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.relopt.api.Metric;
import org.relopt.api.Monotone;
import org.relopt.api.encoding.IntegerVector;

/** Units in parallel for stages in series. Volume, cost and weight grow faster than the units, and crowding couples stages. */
class NonlinearCounts extends VectorModel {
    private static final int UNRELIABILITY = 1;

    private final int most;
    private final double[] failure;
    private final double[] size;
    private final double[] price;

    NonlinearCounts(int stages, int most, long seed) {
        super("{maximize: reliability, subjectTo: {cost: {max: 150}}}");
        this.most = most;
        SplittableRandom random = new SplittableRandom(seed);
        failure = random.doubles(stages, 0.1, 0.4).toArray();
        size = random.doubles(stages, 1, 5).toArray();
        price = random.doubles(stages, 4, 10).toArray();
    }

    @Override
    public List<Metric> metrics() {
        List<Metric> metrics =
                new ArrayList<>(Metric.probabilities("reliability", "unreliability", "every stage works"));
        metrics.addAll(List.of(Metric.resource("volume"), Metric.resource("cost"), Metric.resource("weight")));
        return metrics;
    }

    @Override
    public IntegerVector encoding() {
        return counts(size.length, 1, most);
    }

    @Override
    void evaluate(int[] units, double[] values) {
        Arrays.fill(values, 0);
        values[0] = 1;
        for (int stage = 0; stage < units.length; stage++) {
            double fails = Math.pow(failure[stage], units[stage]);
            double wiring = Math.exp(units[stage] / 4.0);
            values[UNRELIABILITY] += values[0] * fails;
            values[0] *= 1 - fails;
            values[2] += size[stage] * units[stage] * (units[stage] + 0.2 * units[(stage + 1) % units.length]);
            values[3] += price[stage] * (units[stage] + wiring);
            values[4] += (12 - price[stage]) * units[stage] * wiring;
        }
    }

    /** This is all the declaration of its shape. */
    @Override
    public Optional<Monotone> monotone() {
        return Optional.of((metric, position) -> metric == UNRELIABILITY ? Monotone.Trend.FALLS : Monotone.Trend.RISES);
    }
}
