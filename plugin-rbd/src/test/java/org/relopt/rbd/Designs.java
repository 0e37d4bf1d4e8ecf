package org.relopt.rbd;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.rbd.RbdInstance.Block;
import org.relopt.rbd.RbdInstance.Subsystem;
import org.relopt.rbd.internal.RbdProblem;

/** An open instance, for tests to ask of its designs. */
final class Designs {
    final Problem<int[], Purchase> problem;

    Designs(RbdInstance instance) {
        problem = new RbdProblem(instance, Goal.none());
    }

    static RbdInstance system(Component.Builder... rows) {
        return RbdInstance.of(rows(rows));
    }

    static RbdInstance system(Subsystem rule, Component.Builder... rows) {
        return RbdInstance.of(rows(rows), List.of(rule), List.of(), List.of());
    }

    static List<Component> rows(Component.Builder... rows) {
        return List.of(rows).stream().map(Component.Builder::build).toList();
    }

    static Subsystem requiring(String name, int required) {
        return new Subsystem(name, required, 0, Optional.empty(), Optional.empty());
    }

    static Subsystem withCrews(String name, int crews) {
        return new Subsystem(name, 1, 0, Optional.empty(), Optional.of(crews));
    }

    static Block series(String name, String... parts) {
        return new Block(name, List.of(parts), List.of(), Optional.empty());
    }

    static Block parallel(String name, String... parts) {
        return new Block(name, List.of(), List.of(parts), Optional.empty());
    }

    /** A metric of the system as it stands. */
    static double value(RbdInstance instance, String metric) {
        Designs designs = new Designs(instance);
        return designs.value(designs.asItStands(), metric);
    }

    int[] asItStands() {
        return problem.genome(List.of());
    }

    int[] random(RandomGenerator random) {
        int[] genome = problem.encoding().create();
        problem.encoding().randomize(genome, random);
        return genome;
    }

    List<String> metrics() {
        return problem.metrics().stream().map(Metric::name).toList();
    }

    double value(int[] genome, String metric) {
        int index = metrics().indexOf(metric);
        double[] values = new double[metrics().size()];
        problem.evaluator(Set.of(problem.metrics().get(index))).evaluate(genome, values);
        return values[index];
    }
}
