package org.relopt.kit.internal.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relopt.api.InputException;

/** Turns genomes into design rows and back. Only the instance's own caps bind a design, not those from the goal. */
public final class DesignRows {
    /** The units bought of one version. The version may be left out where its subsystem has only one. */
    public record Row(String subsystem, Optional<String> version, int units) {}

    private DesignRows() {}

    /** A row for each version that a genome buys. */
    public static List<Row> rows(Catalog catalog, int[] genome) {
        List<Row> rows = new ArrayList<>();
        for (Version version : catalog.versions) {
            if (genome[version.position] > 0) {
                rows.add(new Row(version.offer.subsystem(), version.name(), genome[version.position]));
            }
        }
        return rows;
    }

    /** The genome of some rows, as {@link org.relopt.api.Problem#genome} gives it. */
    public static int[] genome(Catalog catalog, List<Row> rows) {
        int[] genome = new int[catalog.versions.size()];
        boolean[] listed = new boolean[genome.length];
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            String path = "[" + index + "]";
            Subsystem subsystem = catalog.subsystem(row.subsystem(), path + ".subsystem");
            Version version = version(subsystem, row.version(), path + ".version");
            if (listed[version.position]) {
                throw new InputException(path, version.label() + " is listed twice; merge the two rows");
            }
            if (row.units() < 0 || row.units() > version.maxUnits) {
                throw new InputException(
                        path + ".units",
                        row.units() + " units of " + version.label() + " cannot be bought; " + remedy(version));
            }
            listed[version.position] = true;
            genome[version.position] = row.units();
        }
        catalog.subsystems.forEach(subsystem -> check(subsystem, genome));
        return genome;
    }

    private static String remedy(Version version) {
        if (version.maxUnits < version.offer.maxUnits()
                && version.offer.usesByUnits().isEmpty()) {
            return "it cannot share the subsystem with the version that is installed, so leave it out";
        }
        return "buy from 0 to its maxUnits, " + version.maxUnits;
    }

    private static Version version(Subsystem subsystem, Optional<String> name, String path) {
        for (Version version : subsystem.versions()) {
            if (version.name().equals(name)
                    || (name.isEmpty() && subsystem.versions().size() == 1)) {
                return version;
            }
        }
        List<String> known = subsystem.versions().stream()
                .flatMap(version -> version.name().stream())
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

    private static void check(Subsystem subsystem, int[] genome) {
        long units = subsystem.bought(genome);
        String buys = "the design buys " + units + " units for subsystem '" + subsystem.name() + "'";
        if (units < subsystem.fewest()) {
            throw new InputException("", buys + "; buy at least " + subsystem.fewest() + " to reach its minUnits");
        }
        if (subsystem.overflows(units)) {
            throw new InputException("", buys + "; buy at most " + subsystem.most() + " to stay within its maxUnits");
        }
        if (!subsystem.allowsMix(genome)) {
            List<Version> bought = subsystem.versions().stream()
                    .filter(version -> genome[version.position] > 0)
                    .toList();
            String reason = bought.stream()
                    .filter(version -> version.offer.alone())
                    .map(version -> version.label() + " must be alone in it")
                    .findFirst()
                    .orElse("mixing is false");
            List<String> names = bought.stream()
                    .map(version -> version.name().orElse("(none)"))
                    .toList();
            throw new InputException("", buys + " in versions " + names + ", but " + reason + "; buy one version");
        }
    }
}
