package org.relopt.threestate.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model.Generated;
import org.relopt.threestate.ThreeStateInstance;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;

/** Random instances with costs and rates in the ranges of the paper's example. */
public final class ThreeStateGenerator {
    private static final int TECHNICAL_ACTIVITIES = 4;

    private ThreeStateGenerator() {}

    public static Generated<ThreeStateInstance> generate(int size, RandomGenerator random) {
        List<Subsystem> subsystems = new ArrayList<>();
        List<Activity> activities = new ArrayList<>();
        // Longer series need more redundancy to stay reliable.
        int affordableUnits = 3 + (int) Math.log10(size);
        double budget = 0;
        for (int index = 1; index <= size; index++) {
            String name = "S" + index;
            int unitCost = random.nextInt(12, 25);
            subsystems.add(new Subsystem(
                    name,
                    unitCost,
                    Optional.of(random.nextInt(2, 6) / 20.0),
                    affordableUnits + 2,
                    random.nextInt(50, 91) / 1e4,
                    random.nextInt(20, 51) / 1e4,
                    random.nextInt(40, 71) / 1e4,
                    1));
            for (int number = 1; number <= TECHNICAL_ACTIVITIES; number++) {
                activities.add(activity(name, "T" + number, random.nextInt(1, 6), random.nextInt(1, 7), random));
            }
            activities.add(activity(name, "O1", random.nextInt(11, 26), 0, random));
            budget += affordableUnits * unitCost + 10;
        }
        return new Generated<>(
                new ThreeStateInstance(100, subsystems, activities),
                Goal.maximize("reliability").atMost("cost", budget));
    }

    private static Activity activity(String subsystem, String name, int fixed, int perUnit, RandomGenerator random) {
        return new Activity(subsystem, name, fixed, perUnit, cut(random), cut(random), cut(random));
    }

    private static double cut(RandomGenerator random) {
        return random.nextInt(11) / 20.0;
    }
}
