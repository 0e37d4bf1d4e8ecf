package org.relopt.mssrap;

import java.util.Comparator;
import java.util.List;
import org.relopt.api.Metric;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Discount;
import org.relopt.mssrap.MssRapInstance.State;

/** One version on offer: the capacity of a unit, and what a number of units use. Resources go by metric index. */
final class Version {
    final Component component;
    final Distribution unit = new Distribution();
    final double meanCapacity;

    private final double[] unitUses;
    private final int discounted;
    private final Discount[] tiers;

    Version(Component component, CapacityGrid grid, List<Metric> metrics) {
        this.component = component;
        List<State> states = component.allStates().stream()
                .sorted(Comparator.comparingDouble(State::capacity))
                .toList();
        double total = states.stream().mapToDouble(State::probability).sum();
        double mean = 0;
        for (State state : states) {
            unit.append(grid.ticks(state.capacity()), state.probability() / total);
            mean += state.capacity() * state.probability();
        }
        meanCapacity = mean;
        unitUses = metrics.stream()
                .mapToDouble(metric -> component.uses().getOrDefault(metric.name(), 0.0))
                .toArray();
        tiers = component.discounts().stream()
                .sorted(Comparator.comparingInt(Discount::from))
                .toArray(Discount[]::new);
        discounted = tiers.length == 0 ? -1 : metrics.indexOf(Metric.resource(MssRapInstance.COST));
    }

    String name() {
        return component.version();
    }

    /** The capacity of a unit at its best. */
    double fullCapacity() {
        return component.allStates().stream().mapToDouble(State::capacity).max().orElseThrow();
    }

    boolean isDiscounted(int resource) {
        return resource == discounted;
    }

    /** The use of one unit at its list price. */
    double unitUse(int resource) {
        return unitUses[resource];
    }

    double use(int resource, int units) {
        double listed = units * unitUses[resource];
        if (resource == discounted) {
            for (int tier = tiers.length - 1; tier >= 0; tier--) {
                if (tiers[tier].from() <= units) {
                    return listed * tiers[tier].factor();
                }
            }
        }
        return listed;
    }

    /** The least use of any number of units in a range. A discount can make more units cheaper. */
    double leastUse(int resource, int fewest, int most) {
        double least = use(resource, fewest);
        for (int tier = 0; resource == discounted && tier < tiers.length; tier++) {
            if (tiers[tier].from() > fewest && tiers[tier].from() <= most) {
                least = Math.min(least, use(resource, tiers[tier].from()));
            }
        }
        return least;
    }

    /** The greatest use of any number of units in a range. */
    double mostUse(int resource, int fewest, int most) {
        double greatest = use(resource, most);
        for (int tier = 0; resource == discounted && tier < tiers.length; tier++) {
            if (tiers[tier].from() > fewest && tiers[tier].from() <= most) {
                greatest = Math.max(greatest, use(resource, tiers[tier].from() - 1));
            }
        }
        return greatest;
    }

    /** The most units in a range whose use is within a budget, or the start of the range if there are none. */
    int affordable(int resource, double budget, int fewest, int most) {
        int low = fewest;
        int high = most;
        while (low < high) {
            int middle = high - (high - low) / 2;
            if (leastUse(resource, middle, most) <= budget) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Where the first discount above a number of units starts, or {@link Long#MAX_VALUE}. */
    long nextTier(int units) {
        for (Discount tier : tiers) {
            if (tier.from() > units) {
                return tier.from();
            }
        }
        return Long.MAX_VALUE;
    }
}
