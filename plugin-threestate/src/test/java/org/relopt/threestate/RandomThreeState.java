package org.relopt.threestate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;

/** Tiny random instances with goals of every kind, for comparison with enumeration. */
public final class RandomThreeState {
    private static final String[] METRICS = {"reliability", "unreliability", "cost"};

    private RandomThreeState() {}

    /** An instance with at most 1,728 designs. */
    public static Model.Generated<ThreeStateInstance> small(RandomGenerator random) {
        int count = random.nextInt(1, 4);
        ThreeStateInstance instance = instance(random, count, count == 3 ? 2 : 6 / count);
        return new Model.Generated<>(instance, goal(instance, random));
    }

    static ThreeStateInstance instance(RandomGenerator random, int count, int mostActivities) {
        List<Subsystem> subsystems = new ArrayList<>();
        List<Activity> activities = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            String name = "S" + index;
            int maxUnits = random.nextInt(1, 4);
            double degrade = rate(random);
            double fail = rate(random);
            subsystems.add(new Subsystem(
                    name,
                    cost(random),
                    random.nextBoolean() ? Optional.empty() : Optional.of(random.nextInt(4) / 10.0),
                    maxUnits,
                    degrade,
                    fail,
                    random.nextInt(5) == 0 ? degrade + fail : rate(random),
                    random.nextBoolean() ? 1 : random.nextInt(1, 2 * maxUnits + (random.nextInt(8) == 0 ? 3 : 1))));
            for (int number = random.nextInt(mostActivities + 1); number > 0; number--) {
                activities.add(new Activity(
                        name, "A" + number, cost(random), cost(random), cut(random), cut(random), cut(random)));
            }
        }
        double[] times = {0, 1e-5, 0.01, 10, 50, 100, 100, 100, 100, 3000};
        return new ThreeStateInstance(times[random.nextInt(times.length)], subsystems, activities);
    }

    private static double rate(RandomGenerator random) {
        return random.nextInt(8) == 0 ? 0 : random.nextInt(1, 100) / 1e4;
    }

    private static double cost(RandomGenerator random) {
        return random.nextInt(5) == 0 ? 0 : random.nextInt(1, 40) / 10.0;
    }

    private static double cut(RandomGenerator random) {
        return random.nextInt(3) == 0 ? 0 : random.nextInt(1, 11) / 10.0;
    }

    /** Limits lie at or near the values of one design, and mostly point the usual way. */
    private static Goal goal(ThreeStateInstance instance, RandomGenerator random) {
        Designs designs = new Designs(instance);
        double[] values = designs.values(designs.random(random));
        boolean odd = random.nextInt(3) == 0;
        int objective = random.nextInt(METRICS.length);
        Goal goal =
                Goal.minimize("cost").withObjective(METRICS[objective], odd ? random.nextBoolean() : objective == 0);
        for (int metric = 0; metric < METRICS.length; metric++) {
            if (random.nextBoolean()) {
                double limit = values[metric] * (random.nextBoolean() ? 1 : random.nextDouble(0.7, 1.3));
                limit = METRICS[metric].equals("cost") ? limit : Math.min(1, limit);
                boolean fromBelow = odd ? random.nextBoolean() : metric == 0;
                goal = fromBelow ? goal.atLeast(METRICS[metric], limit) : goal.atMost(METRICS[metric], limit);
            }
        }
        return goal;
    }
}
