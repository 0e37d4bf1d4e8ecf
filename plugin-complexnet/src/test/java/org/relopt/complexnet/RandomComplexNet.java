package org.relopt.complexnet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.complexnet.ComplexNetInstance.Component;
import org.relopt.complexnet.ComplexNetInstance.Link;
import org.relopt.complexnet.ComplexNetInstance.Node;
import org.relopt.complexnet.ComplexNetInstance.SubsystemRule;

/** Tiny random instances that cover every optional field, with goals of every kind. */
public final class RandomComplexNet {
    private static final int MOST_DESIGNS = 3000;
    private static final double[] EDGE_RELIABILITIES = {0, 1, 1e-7, 0.01, 0.5, 0.999999};

    private RandomComplexNet() {}

    /** An instance of at most a few thousand designs. Its goal may be infeasible, odd, or met exactly. */
    public static Model.Generated<ComplexNetInstance> small(RandomGenerator random) {
        while (true) {
            ComplexNetInstance instance = instance(random, random.nextInt(1, 7));
            Goal goal = goal(instance, random);
            Problem<int[], Allocation> problem = new ComplexNetModel().open(instance, goal);
            if (problem.encoding().enumerable().orElseThrow().count() <= MOST_DESIGNS) {
                return new Model.Generated<>(instance, goal);
            }
        }
    }

    /** An instance with so many subsystems, and any number of designs. */
    static ComplexNetInstance instance(RandomGenerator random, int subsystems) {
        List<Component> components = new ArrayList<>();
        List<SubsystemRule> rules = new ArrayList<>();
        long sharedSeed = random.nextLong();
        int likelihoodOfTwins = random.nextInt(4);
        for (int subsystem = 0; subsystem < subsystems; subsystem++) {
            long seed = random.nextInt(4) < likelihoodOfTwins ? sharedSeed : random.nextLong();
            addSubsystem("s" + subsystem, new SplittableRandom(seed), components, rules);
        }
        // The versions of a subsystem need not be listed together.
        components.add(components.remove(0));
        return random.nextBoolean()
                ? new ComplexNetInstance(components, rules, paths(random, subsystems), List.of(), List.of(), List.of())
                : network(random, subsystems, components, rules);
    }

    private static void addSubsystem(
            String name, RandomGenerator random, List<Component> components, List<SubsystemRule> rules) {
        int versions = random.nextInt(3) == 0 ? random.nextInt(2, 4) : 1;
        int capacity = 0;
        for (int version = 0; version < versions; version++) {
            int cap = random.nextInt(version == 0 ? 1 : 0, 4);
            capacity += cap;
            Map<String, Double> uses = new HashMap<>(Map.of("cost", random.nextInt(0, 12) / 10.0));
            Map<String, List<Double>> totals = new HashMap<>();
            if (cap > 0 && random.nextInt(4) == 0) {
                totals.put(
                        "weight",
                        IntStream.rangeClosed(1, cap)
                                .mapToObj(units -> (double) random.nextInt(5 * units))
                                .toList());
            } else if (random.nextInt(4) > 0) {
                uses.put("weight", (double) random.nextInt(6));
            }
            boolean capped = random.nextInt(totals.isEmpty() ? 8 : 2) > 0;
            double reliability = random.nextInt(5) == 0
                    ? EDGE_RELIABILITIES[random.nextInt(EDGE_RELIABILITIES.length)]
                    : random.nextInt(30, 100) / 100.0;
            components.add(new Component(
                    name,
                    versions > 1 || random.nextBoolean() ? Optional.of("v" + version) : Optional.empty(),
                    reliability,
                    uses,
                    totals,
                    capped ? Optional.of(cap) : Optional.empty()));
        }
        if (random.nextInt(3) == 0) {
            int required = random.nextInt(1, Math.min(3, capacity) + 1);
            Optional<Integer> fewest =
                    random.nextBoolean() ? Optional.of(random.nextInt(Math.min(3, capacity) + 1)) : Optional.empty();
            Optional<Integer> most =
                    random.nextBoolean() ? Optional.of(fewest.orElse(required) + random.nextInt(3)) : Optional.empty();
            rules.add(new SubsystemRule(name, required, fewest, most));
        }
    }

    private static List<List<String>> paths(RandomGenerator random, int subsystems) {
        return Stream.generate(() -> Stream.generate(() -> "s" + random.nextInt(subsystems))
                        .limit(random.nextInt(1, subsystems + 2))
                        .toList())
                .limit(random.nextInt(1, subsystems + 2))
                .toList();
    }

    private static ComplexNetInstance network(
            RandomGenerator random, int subsystems, List<Component> components, List<SubsystemRule> rules) {
        int nodes = random.nextInt(2, subsystems / 2 + 4);
        int oneWayInFour = random.nextInt(4);
        List<Link> links = new ArrayList<>();
        for (int link = 0; link < nodes + subsystems - 1; link++) {
            // Every node gets a link, and most of those lead away from the source.
            int to = link < nodes ? link : random.nextInt(nodes);
            int from = to > 0 && random.nextInt(4) > 0 ? random.nextInt(to) : random.nextInt(nodes);
            Optional<String> subsystem =
                    random.nextInt(10) == 0 ? Optional.empty() : Optional.of("s" + random.nextInt(subsystems));
            links.add(
                    random.nextInt(link + 1),
                    new Link("n" + from, "n" + to, subsystem, random.nextInt(4) < oneWayInFour));
        }
        List<Node> failing = new ArrayList<>();
        List<String> terminals = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            if (random.nextInt(6) == 0) {
                failing.add(new Node("n" + node, "s" + random.nextInt(subsystems)));
            }
            if (node == 0 || node == nodes - 1 || random.nextInt(3) == 0) {
                terminals.add("n" + node);
            }
        }
        return new ComplexNetInstance(components, rules, List.of(), links, failing, terminals);
    }

    /** Its limits lie at or near the values of some design. */
    private static Goal goal(ComplexNetInstance instance, RandomGenerator random) {
        Problem<int[], Allocation> problem = new ComplexNetModel().open(instance, Goal.minimize("cost"));
        int[] genome = problem.encoding().create();
        problem.encoding().randomize(genome, random);
        double[] values = Instances.values(problem, genome);
        List<Metric> metrics = problem.metrics();
        Metric objective = metrics.get(random.nextInt(metrics.size()));
        boolean odd = random.nextInt(4) == 0;
        Goal goal = objective.higherIsBetter() != (odd && random.nextBoolean())
                ? Goal.maximize(objective.name())
                : Goal.minimize(objective.name());
        for (int index = 0; index < metrics.size(); index++) {
            Metric metric = metrics.get(index);
            if (random.nextInt(6) < (metric.equals(objective) ? 1 : 4)) {
                double limit = values[index] * (random.nextInt(3) > 0 ? 1 : random.nextDouble(0.7, 1.3));
                boolean fromBelow = metric.higherIsBetter() != (odd && random.nextBoolean());
                goal = fromBelow ? goal.atLeast(metric.name(), limit) : goal.atMost(metric.name(), limit);
            }
        }
        return goal;
    }
}
