package org.relopt.complexnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.relopt.api.Goal;
import org.relopt.api.Problem;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.Link;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;
import org.relopt.complexnet.internal.ComplexNetProblem;

/** Short ways to write instances, and the three of Kumar, Chaturvedi and Pahuja. Subsystems are named from 1. */
final class Instances {
    static final Goal MOST_RELIABLE = Goal.maximize("reliability");

    static final ComplexNetInstance COMPOSITE = ofPaths(
            List.of(
                    component("1", 0.6984, Map.of("cost", 2.0, "weight", 48.0)),
                    component("2", 0.625, Map.of("cost", 64.0, "weight", 74.0)),
                    component("3", 0.8464, Map.of("cost", 3.0, "weight", 23.0)),
                    component("4", 0.7536, Map.of("cost", 4.0, "weight", 74.0))),
            "1",
            "2 3",
            "2 4");

    static final ComplexNetInstance BRIDGE_5 =
            ofPaths(priced(0.8106, 45, 0.6940, 1, 0.6974, 8, 0.8068, 56, 0.6331, 35), "1 2", "3 4", "1 4 5", "2 3 5");

    static final ComplexNetInstance BRIDGE_7 = ofPaths(
            priced(0.7321, 54, 0.6109, 48, 0.7963, 95, 0.7013, 24, 0.6247, 68, 0.7104, 9, 0.6631, 99),
            "1 2 3",
            "1 4 7",
            "5 6 7",
            "2 3 4 5 6");

    private Instances() {}

    static Component component(String subsystem, double reliability, Map<String, Double> uses) {
        return new Component(subsystem, Optional.empty(), reliability, uses, Map.of(), Optional.empty());
    }

    static Component capped(String subsystem, String version, double reliability, int maxUnits) {
        return new Component(
                subsystem, Optional.of(version), reliability, Map.of("cost", 1.0), Map.of(), Optional.of(maxUnits));
    }

    /** A reliability and a cost for each subsystem. */
    static List<Component> priced(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(index ->
                        component(String.valueOf(index + 1), pairs[2 * index], Map.of("cost", pairs[2 * index + 1])))
                .toList();
    }

    static List<Component> equal(int subsystems, double reliability) {
        return priced(IntStream.range(0, 2 * subsystems)
                .mapToDouble(index -> index % 2 == 0 ? reliability : 1)
                .toArray());
    }

    static ComplexNetInstance ofPaths(List<Component> components, String... paths) {
        return ofPaths(components, List.of(), paths);
    }

    static ComplexNetInstance ofPaths(List<Component> components, List<SubsystemRule> rules, String... paths) {
        List<List<String>> lists =
                Arrays.stream(paths).map(path -> List.of(path.split(" "))).toList();
        return new ComplexNetInstance(components, rules, lists, List.of(), List.of(), List.of());
    }

    static Link link(String from, String to, int subsystem) {
        return new Link(from, to, Optional.of(String.valueOf(subsystem)), false);
    }

    static ComplexNetInstance ofLinks(List<Link> links, double reliability, String... terminals) {
        return new ComplexNetInstance(
                equal(links.size(), reliability), List.of(), List.of(), links, List.of(), List.of(terminals));
    }

    /** From corner to corner, with the links in a random order. */
    static ComplexNetInstance grid(int columns, int rows, double reliability) {
        List<Link> links = new ArrayList<>();
        for (int cell = 0; cell < columns * rows; cell++) {
            if (cell % columns > 0) {
                links.add(link("n" + (cell - 1), "n" + cell, links.size() + 1));
            }
            if (cell >= columns) {
                links.add(link("n" + (cell - columns), "n" + cell, links.size() + 1));
            }
        }
        Collections.shuffle(links, new Random(1));
        return ofLinks(links, reliability, "n0", "n" + (columns * rows - 1));
    }

    static List<Allocation> design(int... units) {
        return IntStream.range(0, units.length)
                .mapToObj(index -> new Allocation(String.valueOf(index + 1), Optional.empty(), units[index]))
                .toList();
    }

    static double[] values(Problem<int[], ?> problem, int[] genome) {
        double[] values = new double[problem.metrics().size()];
        problem.evaluator(Set.copyOf(problem.metrics())).evaluate(genome, values);
        return values;
    }

    static double[] values(ComplexNetInstance instance, int... units) {
        ComplexNetProblem problem = new ComplexNetProblem(instance, MOST_RELIABLE);
        return values(problem, problem.genome(design(units)));
    }
}
