package org.relopt.complexnet;

import java.util.Arrays;

/**
 * One way to fill a subsystem.
 *
 * @param units by version
 * @param working as in {@link WorkingUnits}
 * @param uses by resource
 */
record Mix(int[] units, int total, double[] working, double[] uses) {
    static Mix empty(Subsystem subsystem, int resources) {
        double[] working = new double[subsystem.required() + 1];
        working[0] = 1;
        return new Mix(new int[subsystem.versions().length], 0, working, new double[resources]);
    }

    /** This with the units of another mix. */
    Mix plus(Mix other) {
        Mix sum = new Mix(units.clone(), total + other.total, working.clone(), uses.clone());
        for (int version = 0; version < units.length; version++) {
            sum.units[version] += other.units[version];
        }
        for (int resource = 0; resource < uses.length; resource++) {
            sum.uses[resource] += other.uses[resource];
        }
        WorkingUnits.include(sum.working, other.working);
        return sum;
    }

    double failure() {
        return WorkingUnits.failure(working);
    }

    double success() {
        return WorkingUnits.success(working);
    }

    boolean actsLike(Mix other) {
        return Arrays.equals(working, other.working) && Arrays.equals(uses, other.uses);
    }
}
