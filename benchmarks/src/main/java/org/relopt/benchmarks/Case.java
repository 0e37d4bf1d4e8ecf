package org.relopt.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relopt.api.Goal;
import org.relopt.api.Limit;

/**
 * An instance file with changes to its goal.
 *
 * @param limit has one finite end
 * @param optimum its objective, where that is known from an independent solver
 */
record Case(String name, Path file, Optional<String> maximized, Optional<Limit> limit, OptionalDouble optimum) {
    private static final double TOLERANCE = 1e-9;

    static Case of(String name, Path file) {
        return new Case(name, file, Optional.empty(), Optional.empty(), OptionalDouble.empty());
    }

    Case maximizing(String metric) {
        return new Case(name + ", " + metric, file, Optional.of(metric), limit, OptionalDouble.empty());
    }

    Case atLeast(String metric, double min) {
        return limited(min, new Limit(metric, min, Double.POSITIVE_INFINITY));
    }

    Case atMost(String metric, double max) {
        return limited(max, new Limit(metric, Double.NEGATIVE_INFINITY, max));
    }

    private Case limited(double end, Limit changed) {
        return new Case(name + ", " + end, file, maximized, Optional.of(changed), OptionalDouble.empty());
    }

    Case withOptimum(double objective) {
        return new Case(name, file, maximized, limit, OptionalDouble.of(objective));
    }

    boolean isOptimum(double objective) {
        return agree(objective, optimum.orElseThrow());
    }

    /** Whether two results differ by no more than rounding. */
    static boolean agree(double one, double other) {
        return Math.abs(one - other) <= TOLERANCE * Math.abs(other);
    }

    Goal goal(Goal inFile) {
        Goal goal = maximized.map(metric -> inFile.withObjective(metric, true)).orElse(inFile);
        return limit.map(goal::with).orElse(goal);
    }

    /** The file and the same changes, for the command line. */
    List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(file.toString()));
        maximized.ifPresent(metric -> arguments.add("--maximize=" + metric));
        limit.ifPresent(ends -> arguments.add(
                "--limit=" + ends.metric() + (Double.isFinite(ends.min()) ? ">=" + ends.min() : "<=" + ends.max())));
        return arguments;
    }
}
