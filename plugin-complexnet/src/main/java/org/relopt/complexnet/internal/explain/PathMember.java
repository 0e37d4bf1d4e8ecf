package org.relopt.complexnet.internal.explain;

import java.util.Arrays;
import org.relopt.api.PathSets;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.catalog.WorkingUnits;
import org.relopt.kit.internal.catalog.Subsystem;

/** A subsystem as optimizers that work along paths see it. The caps are those of the whole genome. */
record PathMember(Components components, Subsystem subsystem, int[] caps) implements PathSets.Subsystem {
    @Override
    public int versions() {
        return subsystem.versions().size();
    }

    @Override
    public int minUnits() {
        return subsystem.fewest();
    }

    @Override
    public boolean hasRoomFor(int version, int[] units) {
        return units[version] < caps[subsystem.from() + version]
                && Arrays.stream(units).asLongStream().sum() < subsystem.most();
    }

    @Override
    public double failure(int[] units) {
        return WorkingUnits.failure(WorkingUnits.ofMix(components, subsystem, units, 0));
    }

    @Override
    public double use(int metric, int[] units) {
        double total = 0;
        for (int version = 0; version < units.length; version++) {
            total += subsystem.versions().get(version).use(metric, units[version]);
        }
        return total;
    }
}
