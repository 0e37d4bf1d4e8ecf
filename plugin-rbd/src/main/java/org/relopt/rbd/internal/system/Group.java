package org.relopt.rbd.internal.system;

import java.util.List;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.rbd.internal.unit.Unit;

/**
 * A subsystem with the way that its units fail and are repaired.
 *
 * @param units one for each of the subsystem's versions
 * @param required it works while so many units do
 * @param crews at most so many units are repaired at once
 */
public record Group(Subsystem subsystem, List<Unit> units, int required, int crews) {
    /** The crews of a subsystem that sets no limit. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public String name() {
        return subsystem.name();
    }

    /** The units of one of its versions that a design has, installed or bought. */
    public int count(int version, int[] genome) {
        Version held = subsystem.versions().get(version);
        return held.installed() + genome[held.position];
    }

    /** The units of all its versions that a design has. */
    public int count(int[] genome) {
        int total = 0;
        for (int version = 0; version < units.size(); version++) {
            total += count(version, genome);
        }
        return total;
    }

    /** The most units of one of its versions that any design has. */
    public int most(int version) {
        Version held = subsystem.versions().get(version);
        return held.installed() + Math.min(held.maxUnits, subsystem.most());
    }

    /** The most units that any design has. */
    public int most() {
        long bought = Math.min(subsystem.most(), subsystem.mostTogether(version -> version.maxUnits));
        return (int) bought
                + subsystem.versions().stream().mapToInt(Version::installed).sum();
    }
}
