package org.relopt.internal.simulate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.relopt.api.Metric;
import org.relopt.api.TooLargeException;
import org.relopt.internal.engine.CheckedEvaluator;
import org.relopt.internal.solving.OpenInstance;

/** What the evaluator makes of the simulated metrics. One thread may read it while another still works. */
final class ExactValues {
    private final Map<String, Double> known = new ConcurrentHashMap<>();
    private volatile String obstacle = "the exact evaluation had not finished";

    /** One metric at a time, because one may be too large while the others are not. */
    <G> void evaluate(OpenInstance<G> open, G genome, List<Metric> observed) {
        List<Metric> all = open.problem().metrics();
        for (Metric metric : observed) {
            Set<Metric> wanted = new LinkedHashSet<>(List.of(metric));
            metric.complement()
                    .ifPresent(name -> wanted.add(all.get(open.ranking().indexOf(name))));
            try {
                double[] values = new double[all.size()];
                CheckedEvaluator.oneOff(open.model(), open.problem(), wanted).evaluate(genome, values);
                wanted.forEach(each -> known.put(each.name(), values[all.indexOf(each)]));
            } catch (TooLargeException limit) {
                obstacle = String.valueOf(limit.getMessage());
            }
        }
    }

    OptionalDouble of(String metric) {
        Double value = known.get(metric);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Why a value is missing. */
    String obstacle() {
        return obstacle;
    }
}
