package org.relopt.mssrap.internal.bound;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.mssrap.internal.capacity.Distribution;
import org.relopt.mssrap.internal.capacity.LoadCurve;
import org.relopt.mssrap.internal.capacity.Losses;
import org.relopt.mssrap.internal.evaluate.Plant;

/**
 * The levels of a series, with their weights in the metrics.
 *
 * @param durations the weights in the duration of the loss
 * @param shortfalls the weights in the unserved demand, or none if these levels do not determine it
 */
record DemandLevels(double[] durations, double[] shortfalls, Tails tails) {
    private static final int MOST_LEVELS = 20_000;

    /** Writes the probabilities that a subsystem of some capacity meets each level, and that it does not. */
    interface Tails {
        void write(Distribution capacity, double[] success, double[] failure);
    }

    static DemandLevels of(LoadCurve.Steps steps) {
        return new DemandLevels(
                steps.durations(),
                steps.shortfalls(),
                (capacity, success, failure) -> capacity.tails(steps.thresholds(), success, 0, failure, 0));
    }

    /** A level at every capacity below the peak that some subsystem can have, unless there are too many. */
    static Optional<DemandLevels> forUnservedDemand(Plant plant) {
        if (plant.catalog.subsystems.size() == 1) {
            return Optional.of(summed(plant.load));
        }
        Set<Long> all = new TreeSet<>(List.of(plant.load.peak()));
        for (Subsystem subsystem : plant.catalog.subsystems) {
            all.addAll(capacities(plant, subsystem));
            if (all.size() > MOST_LEVELS) {
                return Optional.empty();
            }
        }
        return Optional.of(
                of(plant.load.at(all.stream().mapToLong(Long::longValue).toArray())));
    }

    /** A lone subsystem is multiplied with nothing, so two levels do: one for each metric, as a share of its most. */
    private static DemandLevels summed(LoadCurve load) {
        double[] worst = new double[Losses.METRICS.size()];
        load.measure(Distribution.certain(0), worst);
        double all = worst[Losses.UNSERVED];
        return new DemandLevels(
                new double[] {0, load.totalDuration}, new double[] {all, 0}, (capacity, success, failure) -> {
                    double[] values = new double[worst.length];
                    load.measure(capacity, values);
                    failure[0] = all > 0 ? Math.min(1, values[Losses.UNSERVED] / all) : 0;
                    success[0] = 1 - failure[0];
                    failure[1] = values[Losses.UNAVAILABILITY];
                    success[1] = values[Losses.AVAILABILITY];
                });
    }

    /** The sums of units' states below the peak, breadth first. It stops soon after there are too many. */
    private static Set<Long> capacities(Plant plant, Subsystem subsystem) {
        Set<Long> sums = new HashSet<>(List.of(0L));
        for (Version version : subsystem.versions()) {
            Distribution unit = plant.unit(version).ticks();
            List<Long> latest = List.copyOf(sums);
            for (long left = (long) version.installed() + plant.space.most(version);
                    left > 0 && !latest.isEmpty();
                    left--) {
                List<Long> next = new ArrayList<>();
                for (long sum : latest) {
                    for (int state = 0; state < unit.size && sums.size() <= MOST_LEVELS; state++) {
                        long raised = sum + unit.capacity(state);
                        if (raised < plant.load.peak() && sums.add(raised)) {
                            next.add(raised);
                        }
                    }
                }
                latest = next;
            }
        }
        return sums;
    }
}
