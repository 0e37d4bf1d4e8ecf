package org.relopt.complexnet.internal.explain;

import org.relopt.api.PathSets;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.complexnet.internal.catalog.Subsystem;
import org.relopt.complexnet.internal.catalog.WorkingUnits;

/** A subsystem as optimizers that work along paths see it. The caps are those of the whole genome. */
record PathMember(Subsystem subsystem, int[] caps) implements PathSets.Subsystem {
    @Override
    public int versions() {
        return subsystem.versions().length;
    }

    @Override
    public int minUnits() {
        return subsystem.minUnits();
    }

    @Override
    public boolean hasRoomFor(int version, int[] units) {
        return units[version] < caps[subsystem.first() + version]
                && subsystem.totalUnits(units, 0) < subsystem.maxUnits();
    }

    @Override
    public double failure(int[] units) {
        return WorkingUnits.failure(WorkingUnits.ofMix(subsystem, units, 0));
    }

    @Override
    public double use(int metric, int[] units) {
        return subsystem.use(metric - Catalog.FIRST_RESOURCE, units, 0);
    }
}
