package org.relopt.complexnet.internal.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relopt.api.InputException;
import org.relopt.complexnet.Allocation;

/** Turns genomes into design rows and back. Only the instance's own caps bind a design, not those from the goal. */
public final class DesignRows {
    private DesignRows() {}

    public static List<Allocation> rows(Catalog catalog, int[] genome) {
        List<Allocation> rows = new ArrayList<>();
        for (Subsystem subsystem : catalog.subsystems) {
            for (int version = 0; version < subsystem.versions().length; version++) {
                int units = genome[subsystem.first() + version];
                if (units > 0) {
                    rows.add(new Allocation(subsystem.name(), subsystem.versions()[version].name, units));
                }
            }
        }
        return rows;
    }

    public static int[] genome(Catalog catalog, List<Allocation> rows) {
        int[] genome = new int[catalog.genomeLength];
        boolean[] given = new boolean[genome.length];
        for (int index = 0; index < rows.size(); index++) {
            Allocation row = rows.get(index);
            String path = "[" + index + "]";
            Subsystem subsystem = catalog.subsystems[catalog.indexOf(row.subsystem(), path + ".subsystem")];
            int version = versionOf(subsystem, row.version(), path + ".version");
            if (given[subsystem.first() + version]) {
                throw new InputException(
                        path, "this component of subsystem '" + row.subsystem() + "' has two rows; merge them");
            }
            int most = Math.min(subsystem.versions()[version].maxUnits, Version.MOST_UNITS);
            if (row.units() < 0 || row.units() > most) {
                throw new InputException(
                        path + ".units",
                        row.units() + " units in subsystem '" + row.subsystem() + "' are not allowed; use 0 to " + most
                                + ", or raise the component's maxUnits");
            }
            given[subsystem.first() + version] = true;
            genome[subsystem.first() + version] = row.units();
        }
        for (Subsystem subsystem : catalog.subsystems) {
            checkTotal(subsystem, subsystem.totalUnits(genome, subsystem.first()));
        }
        return genome;
    }

    private static int versionOf(Subsystem subsystem, Optional<String> name, String path) {
        Version[] versions = subsystem.versions();
        for (int version = 0; version < versions.length; version++) {
            if (versions[version].name.equals(name) || (name.isEmpty() && versions.length == 1)) {
                return version;
            }
        }
        List<String> known = Arrays.stream(versions)
                .flatMap(version -> version.name.stream())
                .toList();
        if (name.isEmpty()) {
            throw new InputException(
                    path, "subsystem '" + subsystem.name() + "' has several versions; name one of " + known);
        }
        if (known.isEmpty()) {
            throw new InputException(
                    path, "subsystem '" + subsystem.name() + "' has no versions; leave out '" + name.get() + "'");
        }
        throw InputException.unknown(path, "version", name.get(), known);
    }

    private static void checkTotal(Subsystem subsystem, long total) {
        boolean tooFew = total < subsystem.minUnits();
        if (tooFew || total > subsystem.maxUnits()) {
            throw new InputException(
                    "",
                    "subsystem '" + subsystem.name() + "' has " + total + " unit(s); give it "
                            + (tooFew ? "at least " + subsystem.minUnits() : "at most " + subsystem.maxUnits()));
        }
    }
}
