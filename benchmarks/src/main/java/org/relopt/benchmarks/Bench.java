package org.relopt.benchmarks;

import java.nio.file.Path;
import java.util.Optional;
import org.relopt.Instance;
import org.relopt.Relopt;

/**
 * What every benchmark has at hand.
 *
 * @param data the folder of third-party instances
 * @param baseline the command of an earlier release, to measure beside this one
 */
record Bench(Relopt relopt, Optional<Path> data, Optional<String> baseline) {
    Instance load(Case problem) {
        Instance instance = relopt.load(problem.file());
        return instance.withGoal(problem.goal(instance.goal()));
    }
}
