package org.relopt.benchmarks;

import java.nio.file.Path;
import java.util.Optional;
import org.relopt.Instance;
import org.relopt.Relopt;

/**
 * What every benchmark has at hand.
 *
 * @param data the folder of third-party instances
 */
record Bench(Relopt relopt, Optional<Path> data) {
    Instance load(Case problem) {
        Instance instance = relopt.load(problem.file());
        return instance.withGoal(problem.goal(instance.goal()));
    }
}
