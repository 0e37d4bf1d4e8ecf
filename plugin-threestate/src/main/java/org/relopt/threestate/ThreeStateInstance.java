package org.relopt.threestate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.InputException;
import org.relopt.api.Measures;
import org.relopt.api.NonEmpty;
import org.relopt.api.Quantity;
import org.relopt.api.Range;

/** A series of subsystems, each of identical units in parallel that degrade and fail and are not repaired. */
public record ThreeStateInstance(
        @Doc("How long the system must work") @Range(min = 0) @Measures(Quantity.TIME)
        double missionTime,

        @Doc("The subsystems, all of which must work") @NonEmpty
        List<Subsystem> subsystems,

        @Doc("Measures that lower a subsystem's rates, at a cost") @Default
        List<Activity> activities) {

    /** Checks that names are distinct and that each activity belongs to a subsystem. */
    public ThreeStateInstance {
        subsystems = List.copyOf(subsystems);
        activities = List.copyOf(activities);
        Set<String> names = new LinkedHashSet<>();
        for (int index = 0; index < subsystems.size(); index++) {
            String name = subsystems.get(index).name();
            if (!names.add(name)) {
                throw new InputException(
                        "subsystems[" + index + "].name",
                        "'" + name + "' is used twice; give each subsystem its own name");
            }
        }
        Map<String, Set<String>> activityNames = new HashMap<>();
        for (int index = 0; index < activities.size(); index++) {
            Activity activity = activities.get(index);
            String path = "activities[" + index + "]";
            if (!names.contains(activity.subsystem())) {
                throw InputException.unknown(path + ".subsystem", "subsystem", activity.subsystem(), names);
            }
            if (!activityNames
                    .computeIfAbsent(activity.subsystem(), name -> new HashSet<>())
                    .add(activity.name())) {
                throw new InputException(
                        path + ".name",
                        "'" + activity.name() + "' is used twice in subsystem '" + activity.subsystem()
                                + "'; give each of its activities its own name");
            }
        }
    }

    /** Identical units in parallel. A unit at full output scores 2 points, and one at half output 1. */
    public record Subsystem(
            @Doc("The subsystem's name") String name,

            @Doc("Cost of one unit") @Range(min = 0) @Measures(Quantity.MONEY)
            double unitCost,

            @Doc("Connecting n units costs e^(n * connection); left out, it costs nothing") @Range(min = 0)
            Optional<Double> connection,

            @Doc("The most units; there is at least one") @Range(min = 1)
            int maxUnits,

            @Doc("Rate from full to half output") @Range(min = 0) @Measures(Quantity.RATE)
            double degradeRate,

            @Doc("Rate from full output to failure") @Range(min = 0) @Measures(Quantity.RATE)
            double failRate,

            @Doc("Rate from half output to failure") @Range(min = 0) @Measures(Quantity.RATE)
            double degradedFailRate,

            @Doc("Points needed to work; a full unit scores 2 and a half one 1") @Range(min = 1) @Default("1")
            int requiredPoints) {}

    /** A measure for all units of one subsystem: technical if it has a cost for each unit, otherwise organizational. */
    public record Activity(
            @Doc("The subsystem that it applies to") String subsystem,
            @Doc("Its name within that subsystem") String name,

            @Doc("Cost of choosing it") @Range(min = 0) @Measures(Quantity.MONEY)
            double fixedCost,

            @Doc("Further cost for each unit") @Range(min = 0) @Default("0") @Measures(Quantity.MONEY)
            double unitCost,

            @Doc("Share of degradeRate that it removes") @Range(min = 0, max = 1) @Default("0")
            double degradeCut,

            @Doc("Share of failRate that it removes") @Range(min = 0, max = 1) @Default("0")
            double failCut,

            @Doc("Share of degradedFailRate that it removes") @Range(min = 0, max = 1) @Default("0")
            double degradedFailCut) {}
}
