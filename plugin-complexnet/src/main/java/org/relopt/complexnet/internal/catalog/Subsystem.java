package org.relopt.complexnet.internal.catalog;

/**
 * A subsystem with its components. Methods that take {@code units} read the counts of its versions from {@code offset}
 * on, so that they serve for a whole genome and for one mix.
 *
 * @param first the position of its first version in a genome
 * @param maxUnits may be {@link Version#UNCAPPED}
 */
public record Subsystem(String name, int first, Version[] versions, int required, int minUnits, int maxUnits) {
    public double use(int resource, int[] units, int offset) {
        double total = 0;
        for (int version = 0; version < versions.length; version++) {
            total += versions[version].use(resource, units[offset + version]);
        }
        return total;
    }

    public long totalUnits(int[] units, int offset) {
        long total = 0;
        for (int version = 0; version < versions.length; version++) {
            total += units[offset + version];
        }
        return total;
    }
}
