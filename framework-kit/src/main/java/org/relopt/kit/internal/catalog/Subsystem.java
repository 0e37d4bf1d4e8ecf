package org.relopt.kit.internal.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * One subsystem. Its versions are a run of positions in the genome.
 *
 * @param fewest the least units to buy, of all its versions together
 * @param most the most units to buy, or {@link Catalog#UNCAPPED} if only its versions limit them
 * @param mixing whether it may buy several versions, of those that need not be {@linkplain Offer#alone alone}
 */
public record Subsystem(String name, int index, List<Version> versions, int fewest, int most, boolean mixing) {
    /** The position of its first version. */
    public int from() {
        return versions.get(0).position;
    }

    /** The position after its last version. */
    public int to() {
        return from() + versions.size();
    }

    /** Whether so many bought units are too many. */
    public boolean overflows(long units) {
        return units > most && most < Catalog.UNCAPPED;
    }

    /** Whether a version can be bought together with another. */
    public boolean mixes(Version version) {
        return mixing && !version.offer.alone();
    }

    /** Whether a genome buys only versions that may stand together. */
    public boolean allowsMix(int[] genome) {
        int bought = 0;
        boolean allMix = true;
        for (int position = from(); position < to(); position++) {
            if (genome[position] > 0) {
                bought++;
                allMix &= mixes(versions.get(position - from()));
            }
        }
        return bought <= 1 || allMix;
    }

    /** The units that a genome buys for it. */
    public long bought(int[] genome) {
        long total = 0;
        for (int position = from(); position < to(); position++) {
            total += genome[position];
        }
        return total;
    }

    /** The most units that can be bought together, given the most of each version. */
    public long mostTogether(ToIntFunction<Version> caps) {
        long mixed = 0;
        long single = 0;
        for (Version version : versions) {
            mixed += mixes(version) ? caps.applyAsInt(version) : 0;
            single = Math.max(single, caps.applyAsInt(version));
        }
        return Math.max(mixed, single);
    }

    /** What the units that a genome buys for it use. */
    public double use(int resource, int[] genome) {
        double total = 0;
        for (int index = 0; index < versions.size(); index++) {
            Version version = versions.get(index);
            total += version.use(resource, genome[version.position]);
        }
        return total;
    }

    /** A lower bound on what any allowed mix uses; exact where uses are linear and all versions mix. */
    public double leastUse(int resource) {
        List<Version> cheapestFirst = new ArrayList<>(versions);
        cheapestFirst.sort(Comparator.comparingDouble(version -> version.leastUsePerUnit(resource)));
        double total = 0;
        int missing = fewest;
        for (Version version : cheapestFirst) {
            int taken = Math.min(missing, version.maxUnits);
            total += taken * version.leastUsePerUnit(resource);
            missing -= taken;
        }
        return total;
    }
}
