package org.relopt.mssrap;

/** Bounds the metrics at a node: exactly for the banks decided, generously for an open one, by table for the rest. */
final class NodeBounds {
    /** More than the rounding of the sums and differences here, relative to the limit that they are set against. */
    private static final double ROUNDING = 1e-13;

    private final BankTree tree;
    private final Plant plant;
    private final UnitRanges ranges;
    private final Distribution openBank = new Distribution();
    private final Distribution withOpenBank = new Distribution();
    private final double[] values = new double[Plant.FIRST_RESOURCE];
    /** By resource: the least use of the decided banks and the open one. */
    private final double[] committed;
    /** By resource: what the open bank may use above its least. */
    private final double[] spare;

    NodeBounds(BankTree tree, UnitRanges ranges) {
        this.tree = tree;
        this.ranges = ranges;
        plant = tree.plant;
        committed = new double[plant.metrics.size()];
        spare = new double[committed.length];
    }

    /**
     * Bounds the resources, and says whether they can be of interest.
     *
     * @param depth the number of banks decided
     * @param open whether the next bank's units are being decided one version after another
     */
    boolean narrowUses(int depth, boolean open, double[] used, double[] low, double[] high) {
        int rest = open ? depth + 1 : depth;
        for (int resource : tree.resources) {
            double least = open ? ranges.leastUse(tree.banks[depth], resource) : 0;
            double most = open ? ranges.mostUse(tree.banks[depth], resource) : 0;
            committed[resource] = used[resource] + (open ? Math.max(least, tree.leastUnlisted(depth, resource)) : 0);
            spare[resource] = high[resource] * (1 + ROUNDING) - used[resource] - least - tree.leastUse[rest][resource];
            double lowest = committed[resource] + tree.leastUse[rest][resource];
            double highest = used[resource] + most + tree.mostUse[rest][resource];
            if (!narrow(resource, lowest, highest, low, high)) {
                return false;
            }
        }
        return true;
    }

    /** After {@link #narrowUses}: bounds the losses by the budgets, and the resources by the losses allowed. */
    boolean narrowLosses(int depth, boolean open, Distribution decided, double[] low, double[] high) {
        Distribution best = decided;
        if (open) {
            ranges.mostCapacity(tree.banks[depth], tree.resources, spare, openBank);
            withOpenBank.setLesser(decided, openBank);
            best = withOpenBank;
        }
        plant.load.measure(best, values);
        if (depth == tree.banks.length) {
            for (int metric = 0; metric < values.length; metric++) {
                if (!narrow(metric, values[metric], values[metric], low, high)) {
                    return false;
                }
            }
            return true;
        }
        int rest = open ? depth + 1 : depth;
        double peakSuccess = best.reaches(plant.load.peak());
        double period = plant.load.totalDuration;
        double allowed = Math.min(
                Math.min(high[Plant.UNAVAILABILITY], high[Plant.LOSS_DURATION] / period),
                1 - low[Plant.AVAILABILITY] + ROUNDING);
        double unavailability = narrowByTables(Plant.UNAVAILABILITY, allowed, rest, peakSuccess, low, high);
        double unserved = narrowByTables(Plant.UNSERVED, high[Plant.UNSERVED], rest, peakSuccess, low, high);
        double availability = Math.min(values[Plant.AVAILABILITY], 1 - unavailability * (1 - ROUNDING));
        return narrow(Plant.AVAILABILITY, 0, availability, low, high)
                && narrow(Plant.UNAVAILABILITY, Math.min(1, unavailability), 1, low, high)
                && narrow(Plant.LOSS_DURATION, unavailability * period, period, low, high)
                && narrow(Plant.UNSERVED, unserved, Double.POSITIVE_INFINITY, low, high);
    }

    /** Raises the resources to what a loss needs to stay within its allowance, and returns the least loss. */
    private double narrowByTables(int loss, double allowed, int rest, double peakSuccess, double[] low, double[] high) {
        double leastRest = 0;
        for (LossTable table : tree.tables[loss]) {
            int resource = table.resource;
            if (resource < 0) {
                leastRest = table.leastLoss(rest, 0);
            } else {
                double budget = high[resource] * (1 + ROUNDING) - committed[resource];
                leastRest = Math.max(leastRest, table.leastLoss(rest, budget));
                double needed = table.leastUse(rest, values[loss], peakSuccess, allowed * (1 + ROUNDING));
                low[resource] = Math.max(low[resource], committed[resource] + needed);
            }
        }
        return LossTable.inSeries(values[loss], peakSuccess, leastRest);
    }

    private static boolean narrow(int metric, double least, double most, double[] low, double[] high) {
        boolean overlaps = least * (1 - ROUNDING) <= high[metric] && most * (1 + ROUNDING) >= low[metric];
        low[metric] = Math.max(low[metric], least);
        high[metric] = Math.min(high[metric], most);
        return overlaps;
    }
}
