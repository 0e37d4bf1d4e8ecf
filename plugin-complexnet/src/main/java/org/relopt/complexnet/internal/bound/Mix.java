package org.relopt.complexnet.internal.bound;

import java.util.Arrays;
import org.relopt.complexnet.internal.catalog.Subsystem;
import org.relopt.complexnet.internal.catalog.WorkingUnits;

/**
 * One way to fill a subsystem.
 *
 * @param units by version
 * @param working as in {@link WorkingUnits}
 * @param uses by resource
 */
record Mix(int[] units, int total, double[] working, double[] uses, double failure, double success) {
    Mix(int[] units, int total, double[] working, double[] uses) {
        this(units, total, working, uses, WorkingUnits.failure(working), WorkingUnits.success(working));
    }

    /** So many units of one version, and no others. */
    static Mix of(Subsystem subsystem, int version, int count, int resources) {
        int[] units = new int[subsystem.versions().length];
        units[version] = count;
        double[] working = new double[subsystem.required() + 1];
        WorkingUnits.binomial(subsystem.versions()[version].reliability, count, working);
        double[] uses = new double[resources];
        for (int resource = 0; resource < resources; resource++) {
            uses[resource] = subsystem.versions()[version].use(resource, count);
        }
        return new Mix(units, count, working, uses);
    }

    /** This with the units of another mix. */
    Mix plus(Mix other) {
        int[] allUnits = units.clone();
        for (int version = 0; version < units.length; version++) {
            allUnits[version] += other.units[version];
        }
        double[] allUses = uses.clone();
        for (int resource = 0; resource < uses.length; resource++) {
            allUses[resource] += other.uses[resource];
        }
        double[] allWorking = working.clone();
        WorkingUnits.include(allWorking, other.working);
        return new Mix(allUnits, total + other.total, allWorking, allUses);
    }

    boolean actsLike(Mix other) {
        return Arrays.equals(working, other.working) && Arrays.equals(uses, other.uses);
    }
}
