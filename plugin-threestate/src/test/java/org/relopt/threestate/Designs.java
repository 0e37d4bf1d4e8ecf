package org.relopt.threestate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Problem;

/** The designs of an instance and their metrics. */
final class Designs {
    final Problem<int[], Provision> problem;
    private final Evaluator<int[]> evaluator;

    Designs(ThreeStateInstance instance) {
        this(instance, Goal.maximize("reliability"));
    }

    Designs(ThreeStateInstance instance, Goal goal) {
        problem = new ThreeStateModel().open(instance, goal);
        evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
    }

    double[] values(int[] genome) {
        double[] values = new double[3];
        evaluator.evaluate(genome, values);
        return values;
    }

    double[] values(Provision... rows) {
        return values(problem.genome(List.of(rows)));
    }

    int[] random(RandomGenerator random) {
        int[] genome = problem.encoding().create();
        problem.encoding().randomize(genome, random);
        return genome;
    }

    List<double[]> allValues() {
        Enumerable<int[]> listing = problem.encoding().enumerable().orElseThrow();
        List<double[]> all = new ArrayList<>();
        int[] genome = problem.encoding().create();
        listing.first(genome);
        do {
            all.add(values(genome));
        } while (listing.next(genome));
        return all;
    }
}
