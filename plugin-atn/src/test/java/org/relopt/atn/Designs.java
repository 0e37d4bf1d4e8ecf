package org.relopt.atn;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.relopt.Relopt;
import org.relopt.api.Enumerable;
import org.relopt.api.Evaluator;
import org.relopt.api.Goal;
import org.relopt.api.Problem;

/** The designs of an instance and their metrics. */
final class Designs {
    final Problem<int[], Placement> problem;
    private final Evaluator<int[]> evaluator;

    Designs(AtnInstance instance) {
        problem = new AtnModel().open(instance, Goal.maximize("reliability"));
        evaluator = problem.evaluator(Set.copyOf(problem.metrics()));
    }

    static AtnInstance example(String name) {
        try (Relopt relopt = Relopt.builder().plugin(new AtnModel()).build()) {
            return (AtnInstance)
                    relopt.load(Path.of("../examples/atn", name + ".yaml")).fields();
        }
    }

    double[] values(int[] genome) {
        double[] values = new double[2];
        evaluator.evaluate(genome, values);
        return values;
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
