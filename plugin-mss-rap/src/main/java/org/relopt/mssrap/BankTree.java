package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.mssrap.Shortlist.Mix;

/** What all the cursors share: the banks in the order of branching, their shortlists, and the tables of bounds. */
final class BankTree {
    final Plant plant;
    final Bank[] banks;
    final Shortlist[] shortlists;
    /** The resources that the goal names. */
    final int[] resources;
    /** Whether the goal never wants more of a loss or a resource, so that dominated mixes can be left out. */
    final boolean usesShortlists;
    /** By metric, for the unavailability and the unserved demand; empty unless the goal concerns that loss. */
    final LossTable[][] tables = new LossTable[Plant.FIRST_RESOURCE][0];

    /** By depth and resource, over the banks from that depth on. */
    final double[][] leastUse;

    final double[][] mostUse;

    BankTree(Plant plant, Goal goal, int mostMixes, Runnable checkpoint) {
        this.plant = plant;
        resources = plant.resources().filter(resource -> names(goal, resource)).toArray();
        usesShortlists = plant.metrics.stream().allMatch(metric -> isOrdinary(goal, metric));
        double[] limits = plant.metrics.stream()
                .mapToDouble(
                        metric -> goal.limit(metric.name()).map(Limit::highest).orElse(Double.POSITIVE_INFINITY)
                                * (1 + Limit.TOLERANCE))
                .toArray();
        // Dear banks go first: they have few mixes, and what they leave of a budget decides the most.
        banks = Arrays.stream(plant.banks)
                .sorted(Comparator.comparingDouble(bank -> -meanUnitUse(bank)))
                .toArray(Bank[]::new);
        shortlists = Arrays.stream(banks)
                .map(bank -> new Shortlist(plant, bank, resources, limits, mostMixes, checkpoint))
                .toArray(Shortlist[]::new);
        List<List<Mix>> relaxed = new ArrayList<>();
        for (Shortlist shortlist : shortlists) {
            checkpoint.run();
            List<Mix> mixes = new ArrayList<>(shortlist.mixes);
            shortlist.standIn().ifPresent(mixes::add);
            relaxed.add(mixes);
        }
        if (IntStream.range(0, Plant.UNSERVED).anyMatch(metric -> names(goal, metric))) {
            tables[Plant.UNAVAILABILITY] = tables(relaxed, Plant.UNAVAILABILITY, limits);
        }
        if (names(goal, Plant.UNSERVED)) {
            tables[Plant.UNSERVED] = tables(relaxed, Plant.UNSERVED, limits);
        }
        leastUse = new double[banks.length + 1][limits.length];
        mostUse = new double[banks.length + 1][limits.length];
        for (int depth = banks.length - 1; depth >= 0; depth--) {
            for (int resource : resources) {
                leastUse[depth][resource] = leastUse[depth + 1][resource]
                        + relaxed.get(depth).stream()
                                .mapToDouble(mix -> mix.values()[resource])
                                .min()
                                .orElseThrow();
                mostUse[depth][resource] = mostUse[depth + 1][resource] + mostUse(banks[depth], resource);
            }
        }
    }

    private boolean names(Goal goal, int metric) {
        String name = plant.metrics.get(metric).name();
        return goal.objective().equals(name) || goal.limit(name).isPresent();
    }

    private static boolean isOrdinary(Goal goal, Metric metric) {
        boolean gain = metric.higherIsBetter();
        return (!goal.objective().equals(metric.name()) || goal.maximizes() == gain)
                && goal.limit(metric.name())
                        .map(limit -> gain ? limit.max() >= 1 : limit.min() <= 0)
                        .orElse(true);
    }

    private double meanUnitUse(Bank bank) {
        return IntStream.range(bank.from(), bank.to())
                .mapToDouble(position -> resources.length == 0 ? 0 : plant.versions[position].unitUse(resources[0]))
                .average()
                .orElseThrow();
    }

    private double mostUse(Bank bank, int resource) {
        return IntStream.range(bank.from(), bank.to())
                .mapToDouble(position -> plant.versions[position].mostUse(resource, 0, plant.mostUnits[position]))
                .reduce(0, plant.instance.mixing() ? Double::sum : Math::max);
    }

    private LossTable[] tables(List<List<Mix>> relaxed, int loss, double[] limits) {
        if (resources.length == 0) {
            return new LossTable[] {new LossTable(relaxed, loss, -1, 0)};
        }
        return Arrays.stream(resources)
                .mapToObj(resource -> new LossTable(relaxed, loss, resource, limits[resource]))
                .toArray(LossTable[]::new);
    }

    /** The least use of a mix that is decided one version after another, allowing for rounding. */
    double leastUnlisted(int depth, int resource) {
        return usesShortlists ? shortlists[depth].leastUnlisted[resource] * (1 - Limit.TOLERANCE) : 0;
    }

    /** Whether the goal concerns the capacity at all. */
    boolean needsCapacity() {
        return tables[Plant.UNAVAILABILITY].length + tables[Plant.UNSERVED].length > 0;
    }
}
