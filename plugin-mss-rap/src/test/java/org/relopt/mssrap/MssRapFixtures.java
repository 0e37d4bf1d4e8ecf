package org.relopt.mssrap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.Relopt;
import org.relopt.api.Enumerable;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;

/** What the tests have in common. */
final class MssRapFixtures {
    static final Goal CHEAPEST = Goal.minimize("cost");

    private MssRapFixtures() {}

    static MssRapInstance example(String name) {
        try (Relopt relopt = Relopt.open()) {
            return (MssRapInstance)
                    relopt.load(Path.of("../examples/mss-rap", name + ".yaml")).fields();
        }
    }

    static Problem<int[], Purchase> open(MssRapInstance instance, Goal goal) {
        return new MssRapModel().open(instance, goal);
    }

    /** A version of the subsystem "pumps" that costs 1. */
    static Component pump(String version, double availability, double capacity, int maxUnits) {
        return new Component(
                "pumps",
                version,
                Optional.of(availability),
                Optional.of(capacity),
                List.of(),
                Map.of("cost", 1.0),
                maxUnits,
                0,
                List.of());
    }

    static MssRapInstance plant(double level, Component... components) {
        return new MssRapInstance(List.of(new Demand(level, 1)), List.of(components), List.of(), true);
    }

    static double[] values(Problem<int[], Purchase> problem, int[] genome) {
        double[] values = new double[problem.metrics().size()];
        problem.evaluator(Set.copyOf(problem.metrics())).evaluate(genome, values);
        return values;
    }

    static Map<String, Double> metrics(Problem<int[], Purchase> problem, int... genome) {
        double[] values = values(problem, genome);
        Map<String, Double> metrics = new LinkedHashMap<>();
        problem.metrics().forEach(metric -> metrics.put(metric.name(), values[metrics.size()]));
        return metrics;
    }

    static List<int[]> designs(Problem<int[], Purchase> problem) {
        Enumerable<int[]> all = problem.encoding().enumerable().orElseThrow();
        int[] genome = problem.encoding().create();
        List<int[]> designs = new ArrayList<>();
        all.first(genome);
        do {
            designs.add(genome.clone());
        } while (all.next(genome));
        return designs;
    }

    /** Whether two values agree to a relative 1e-12. */
    static boolean agree(double first, double second) {
        return Math.abs(first - second) <= 1e-12 * Math.max(Math.abs(first), Math.abs(second));
    }
}
