package org.relopt.threestate.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Limit;
import org.relopt.threestate.ThreeStateInstance;
import org.relopt.threestate.ThreeStateInstance.Activity;
import org.relopt.threestate.ThreeStateInstance.Subsystem;

/** A subsystem with its activities. Its genes are the number of units, then a 0 or 1 for each activity. */
public final class Stage {
    public static final int MOST_UNITS = 1000;
    static final int MOST_ACTIVITIES = 1000;

    /** Keeps products and sums of costs and rates far from overflow. */
    static final double LARGEST_VALUE = 1e100;

    public final Subsystem subsystem;
    public final Activity[] activities;
    public final double missionTime;

    /** The position of its first gene. */
    public final int offset;

    /** The most units that the search gives it. */
    public final int maxUnits;

    private final double connection;
    private final boolean connected;

    private Stage(Subsystem subsystem, List<Activity> activities, double missionTime, int offset, double budget) {
        this.subsystem = subsystem;
        this.activities = activities.toArray(Activity[]::new);
        this.missionTime = missionTime;
        this.offset = offset;
        this.connected = subsystem.connection().isPresent();
        this.connection = subsystem.connection().orElse(0.0);
        int units = 1;
        while (units < subsystem.maxUnits() && units <= MOST_UNITS && bareCost(units + 1) <= budget) {
            units++;
        }
        this.maxUnits = units;
    }

    /** The stages of an instance, with no more units than the goal's limit on cost could pay for. */
    public static List<Stage> of(ThreeStateInstance instance, Goal goal) {
        double budget = goal.limit("cost").map(Limit::highest).orElse(Double.POSITIVE_INFINITY);
        Map<String, List<Activity>> activities = new HashMap<>();
        for (Activity activity : instance.activities()) {
            activities
                    .computeIfAbsent(activity.subsystem(), name -> new ArrayList<>())
                    .add(activity);
        }
        List<Stage> stages = new ArrayList<>();
        int offset = 0;
        for (Subsystem subsystem : instance.subsystems()) {
            List<Activity> own = activities.getOrDefault(subsystem.name(), List.of());
            Stage stage = new Stage(subsystem, own, instance.missionTime(), offset, budget);
            stage.checkSize("subsystems[" + stages.size() + "]");
            stages.add(stage);
            offset = stage.end();
        }
        return List.copyOf(stages);
    }

    private void checkSize(String path) {
        if (maxUnits > MOST_UNITS) {
            throw new InputException(
                    path + ".maxUnits",
                    subsystem.maxUnits() + " is above the limit of " + MOST_UNITS
                            + " units in a subsystem; lower it, or limit cost so that no more can be bought");
        }
        if (activities.length > MOST_ACTIVITIES) {
            throw new InputException(
                    path,
                    "'" + subsystem.name() + "' has " + activities.length + " activities, above the limit of "
                            + MOST_ACTIVITIES + "; combine or drop some");
        }
        checkCost(path, maxUnits);
        double rate = Math.max(subsystem.degradeRate(), Math.max(subsystem.failRate(), subsystem.degradedFailRate()));
        if (rate * Math.max(1, missionTime) > LARGEST_VALUE) {
            throw new InputException(
                    path,
                    "a rate of " + rate + " over a missionTime of " + missionTime + " is above the limit of "
                            + LARGEST_VALUE + "; check their units");
        }
    }

    public void checkCost(String path, int units) {
        double cost = bareCost(units);
        for (int activity = 0; activity < activities.length; activity++) {
            cost += activityCost(activity, units);
        }
        if (cost > LARGEST_VALUE) {
            throw new InputException(
                    path,
                    units + " units of '" + subsystem.name() + "' can cost " + cost + ", above the limit of "
                            + LARGEST_VALUE + "; lower the units, the costs or connection, which is an exponent");
        }
    }

    /** The position after its last gene. */
    public int end() {
        return offset + 1 + activities.length;
    }

    /** The number of ways to set its genes. */
    double options() {
        return Math.scalb((double) maxUnits, activities.length);
    }

    public boolean isChosen(int[] genome, int activity) {
        return genome[offset + 1 + activity] != 0;
    }

    public double connectionCost(int units) {
        return connected ? Math.exp(units * connection) : 0;
    }

    /** The cost of units and their connection, without activities. */
    public double bareCost(int units) {
        return units * subsystem.unitCost() + connectionCost(units);
    }

    public double activityCost(int activity, int units) {
        return activities[activity].fixedCost() + units * activities[activity].unitCost();
    }

    public double cost(int[] genome) {
        double cost = bareCost(genome[offset]);
        for (int activity = 0; activity < activities.length; activity++) {
            if (isChosen(genome, activity)) {
                cost += activityCost(activity, genome[offset]);
            }
        }
        return cost;
    }

    /** Overwrites {@code rates} with those that the chosen activities leave, and returns it. */
    public Rates rates(int[] genome, Rates rates) {
        rates.reset(subsystem);
        for (int activity = 0; activity < activities.length; activity++) {
            if (isChosen(genome, activity)) {
                rates.cut(rates, activities[activity]);
            }
        }
        return rates;
    }

    public List<String> chosenNames(int[] genome) {
        List<String> names = new ArrayList<>();
        for (int activity = 0; activity < activities.length; activity++) {
            if (isChosen(genome, activity)) {
                names.add(activities[activity].name());
            }
        }
        return names;
    }
}
