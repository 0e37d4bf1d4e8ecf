package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Model.Generated;
import org.relopt.api.Problem;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;
import org.relopt.mssrap.MssRapInstance.Discount;
import org.relopt.mssrap.MssRapInstance.State;
import org.relopt.mssrap.MssRapInstance.Subsystem;

/** Tiny random instances that use every optional field, with goals of every kind. */
public final class RandomMssRap {
    private static final int MOST_DESIGNS = 1500;

    private final RandomGenerator random;
    private final boolean mixing;
    private final boolean hasWeight;
    /** Capacities are whole multiples of 1 over this. */
    private final double divisor;

    private int designs = 1;

    private RandomMssRap(RandomGenerator random) {
        this.random = random;
        mixing = !oneIn(4);
        hasWeight = oneIn(2);
        divisor = pick(1, 1, 10, 0.1);
    }

    /** An instance of at most 1,500 designs. Its goal may be infeasible, odd in direction, or met exactly. */
    public static Generated<MssRapInstance> small(RandomGenerator random) {
        RandomMssRap maker = new RandomMssRap(random);
        MssRapInstance instance = maker.instance();
        return new Generated<>(instance, maker.goal(MssRapFixtures.open(instance, Goal.minimize("cost"))));
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    private double capacity(int most) {
        // A rare extra decimal makes the grid fine, which takes other paths through the evaluator.
        return oneIn(25) ? random.nextInt(most * 1000) / 1000.0 : random.nextInt(oneIn(8) ? 0 : 1, most + 1) / divisor;
    }

    private MssRapInstance instance() {
        List<Demand> demand = new ArrayList<>();
        for (int levels = random.nextInt(1, 5); levels > 0; levels--) {
            demand.add(new Demand(capacity(10), !demand.isEmpty() && oneIn(10) ? 0 : pick(1, 2.5, 30, 700)));
        }
        List<Component> components = new ArrayList<>();
        List<Subsystem> subsystems = new ArrayList<>();
        for (int count = random.nextInt(1, 5); count > 0; count--) {
            String name = "s" + count;
            List<Component> versions = new ArrayList<>();
            for (int version = random.nextInt(1, 4); version > 0; version--) {
                versions.add(component(name, "v" + version));
            }
            int installed = versions.stream().mapToInt(Component::installed).sum();
            int possible = installed
                    + versions.stream().mapToInt(Component::maxUnits).reduce(0, mixing ? Integer::sum : Math::max);
            if (possible == 0 || oneIn(3)) {
                int least = random.nextInt(Math.min(possible, 4) + 1);
                subsystems.add(new Subsystem(
                        name,
                        least,
                        oneIn(2) ? Optional.empty() : Optional.of(Math.max(least, installed) + random.nextInt(4))));
            }
            components.addAll(versions);
        }
        Collections.shuffle(components, new Random(random.nextLong()));
        return new MssRapInstance(demand, components, subsystems, mixing);
    }

    private Component component(String subsystem, String version) {
        int most = Math.min(oneIn(12) ? 0 : random.nextInt(1, oneIn(15) ? 20 : 5), MOST_DESIGNS / designs - 1);
        designs *= most + 1;
        Map<String, Double> uses = new LinkedHashMap<>();
        uses.put("cost", oneIn(10) ? 0 : oneIn(2) ? random.nextInt(1, 6) / 10.0 : random.nextDouble(0.1, 3));
        if (hasWeight && !oneIn(5)) {
            uses.put("weight", (double) random.nextInt(6));
        }
        List<Discount> discounts = new ArrayList<>();
        for (int from = 4; from >= 1; from--) {
            if (oneIn(12)) {
                discounts.add(new Discount(from, pick(0, 0.4, 0.7, 0.9, 1.2)));
            }
        }
        int installed = most == 0 || oneIn(6) ? random.nextInt(3) : 0;
        if (oneIn(4)) {
            double failed = pick(0, 0.02, 0.25);
            List<State> states =
                    List.of(new State(capacity(9), 0.75 - failed), new State(0, failed), new State(capacity(5), 0.25));
            return new Component(
                    subsystem, version, Optional.empty(), Optional.empty(), states, uses, most, installed, discounts);
        }
        double availability = oneIn(3) ? pick(0, 1, 0.9, 0.9, 1e-5, 1 - 1e-9) : random.nextDouble(0.5, 1);
        return new Component(
                subsystem,
                version,
                Optional.of(availability),
                Optional.of(capacity(9)),
                List.of(),
                uses,
                most,
                installed,
                discounts);
    }

    /** Limits come from the metrics of some design, so they bite, and some are met exactly. */
    private Goal goal(Problem<int[], Purchase> problem) {
        List<Metric> metrics = problem.metrics();
        int[] genome = problem.encoding().create();
        problem.encoding().randomize(genome, random);
        double[] values = new double[metrics.size()];
        problem.evaluator(Set.copyOf(metrics)).evaluate(genome, values);
        Metric objective = oneIn(3) ? Metric.resource("cost") : metrics.get(random.nextInt(metrics.size()));
        Goal goal = objective.higherIsBetter() != oneIn(10)
                ? Goal.maximize(objective.name())
                : Goal.minimize(objective.name());
        for (int index = 0; index < metrics.size(); index++) {
            Metric metric = metrics.get(index);
            if (oneIn(metric.kind() == Metric.Kind.RESOURCE ? 2 : 4)) {
                double limit = values[index] * pick(1, 1, 1, 0.7, 0.99, 1.3);
                goal = metric.higherIsBetter() != oneIn(15)
                        ? goal.atLeast(metric.name(), limit)
                        : goal.atMost(metric.name(), limit);
            }
        }
        return goal;
    }
}
