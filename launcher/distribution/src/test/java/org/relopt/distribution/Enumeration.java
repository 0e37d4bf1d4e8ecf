package org.relopt.distribution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Problem;

/** Every design within a goal's limits, straight from a model and with no part of the host. */
final class Enumeration {
    private Enumeration() {}

    /** The metrics of each. */
    static <G> List<Map<String, Double>> feasible(Problem<G, ?> problem, Goal goal) {
        Enumerable<G> listing = problem.encoding().enumerable().orElseThrow();
        Evaluator<G> evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
        G genome = problem.encoding().create();
        double[] values = new double[problem.metrics().size()];
        List<Map<String, Double>> designs = new ArrayList<>();
        listing.first(genome);
        do {
            evaluator.evaluate(genome, values);
            Map<String, Double> metrics = new HashMap<>();
            for (int index = 0; index < values.length; index++) {
                metrics.put(problem.metrics().get(index).name(), values[index]);
            }
            if (goal.limits().stream()
                    .allMatch(limit -> limit.isMetBy(metrics.getOrDefault(limit.metric(), Double.NaN)))) {
                designs.add(metrics);
            }
        } while (listing.next(genome));
        return designs;
    }
}
