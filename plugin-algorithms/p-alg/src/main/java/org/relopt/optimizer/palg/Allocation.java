package org.relopt.optimizer.palg;

import java.util.List;
import org.relopt.api.PathSets;

/** The design that P-Alg builds up, with the paper's two factors. */
final class Allocation {
    private final List<PathSets.Subsystem> subsystems;
    private final Resources resources;
    private final int[][] units;

    /** Each subsystem's units before the last was added. */
    private final int[][] before;

    private final double[][] uses;

    /** The paper's step 2: one unit in each subsystem, or as many as it must have, of the versions that use least. */
    Allocation(List<PathSets.Subsystem> subsystems, Resources resources) {
        this.subsystems = subsystems;
        this.resources = resources;
        this.units = new int[subsystems.size()][];
        this.before = new int[units.length][];
        this.uses = new double[units.length][];
        for (int subsystem = 0; subsystem < units.length; subsystem++) {
            units[subsystem] = new int[subsystems.get(subsystem).versions()];
            before[subsystem] = units[subsystem];
            uses[subsystem] = resources.none();
            for (int count = 0; count < subsystems.get(subsystem).minUnits(); count++) {
                add(subsystem, leanestVersion(subsystem));
            }
        }
        for (int subsystem = 0; subsystem < units.length; subsystem++) {
            int version = leanestVersion(subsystem);
            if (subsystems.get(subsystem).minUnits() == 0 && version >= 0) {
                tryToAdd(subsystem, version);
            }
        }
    }

    /** By subsystem and version. */
    int[][] units() {
        return units;
    }

    /** Equation 2: a path's reliability for the share of the resources that it uses. */
    double pathFactor(List<Integer> path) {
        double reliability = 1;
        double share = 0;
        for (int subsystem : path) {
            reliability *= 1 - subsystems.get(subsystem).failure(units[subsystem]);
            share += resources.share(uses[subsystem]);
        }
        return ratio(reliability, share);
    }

    /**
     * Equation 3: what the subsystem's last unit gained, for the share of the resources that this one unit uses. With
     * several versions, it is what the last unit would have gained and used had it been of the given version.
     */
    double selectionFactor(int subsystem, int version) {
        PathSets.Subsystem part = subsystems.get(subsystem);
        if (!part.hasRoomFor(version, before[subsystem])) {
            return 0;
        }
        double gain = part.failure(before[subsystem]) - part.failure(plusOne(before[subsystem], version));
        return ratio(gain, shareOfOneMore(subsystem, before[subsystem], version));
    }

    /** Adds a unit, unless that would pass a cap or a limit. */
    boolean tryToAdd(int subsystem, int version) {
        if (!subsystems.get(subsystem).hasRoomFor(version, units[subsystem])) {
            return false;
        }
        double[] former = uses[subsystem];
        uses[subsystem] = resources.usedBy(subsystems.get(subsystem), plusOne(units[subsystem], version));
        boolean allowed = resources.allow(totals());
        uses[subsystem] = former;
        if (allowed) {
            add(subsystem, version);
        }
        return allowed;
    }

    boolean meetsSomeLimitExactly() {
        return resources.isAnyUsedUpBy(totals());
    }

    double[] totals() {
        double[] totals = resources.none();
        for (double[] use : uses) {
            for (int resource = 0; resource < totals.length; resource++) {
                totals[resource] += use[resource];
            }
        }
        return totals;
    }

    private void add(int subsystem, int version) {
        before[subsystem] = units[subsystem];
        units[subsystem] = plusOne(units[subsystem], version);
        uses[subsystem] = resources.usedBy(subsystems.get(subsystem), units[subsystem]);
    }

    /** Of the versions that have room, or -1 if none has. */
    private int leanestVersion(int subsystem) {
        int leanest = -1;
        double leastShare = 0;
        for (int version = 0; version < units[subsystem].length; version++) {
            if (subsystems.get(subsystem).hasRoomFor(version, units[subsystem])) {
                double share = shareOfOneMore(subsystem, units[subsystem], version);
                if (leanest < 0 || share < leastShare) {
                    leanest = version;
                    leastShare = share;
                }
            }
        }
        return leanest;
    }

    private double shareOfOneMore(int subsystem, int[] base, int version) {
        double[] added = resources.usedBy(subsystems.get(subsystem), plusOne(base, version));
        double[] former = resources.usedBy(subsystems.get(subsystem), base);
        for (int resource = 0; resource < added.length; resource++) {
            added[resource] -= former[resource];
        }
        return resources.share(added);
    }

    private static int[] plusOne(int[] base, int version) {
        int[] more = base.clone();
        more[version]++;
        return more;
    }

    /** A free gain ranks first, and no gain ranks last. */
    private static double ratio(double gain, double share) {
        return gain <= 0 ? 0 : gain / share;
    }
}
