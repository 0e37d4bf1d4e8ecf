package org.relopt.complexnet.internal.evaluate;

import java.util.Arrays;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.catalog.WorkingUnits;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;

/** The probabilities that each subsystem fails and works under the last design given, for one thread. */
public final class SubsystemOdds {
    /** For subsystem s, its failure at 2s and its success at 2s + 1. */
    public final double[] odds;

    private final Components components;
    private final Subsystem[] subsystems;
    private final Tables tables;
    private final int[] lastUnits;
    private final double[][] working;
    private final double[][] scratch;

    /** The failure and the success of the first few numbers of parallel units of each component. Immutable. */
    static final class Tables {
        private static final int LONGEST = 512;
        private static final int MOST_PAIRS = 1 << 20;

        private final double[] pairs;

        /** Where each position's pairs start, and then their end. A subsystem that requires several units has none. */
        private final int[] starts;

        /** For each subsystem, the position after its last. */
        private final int[] ends;

        Tables(Components components, int[] caps) {
            starts = new int[caps.length + 1];
            ends = new int[components.subsystems.length];
            int longest = Math.min(LONGEST, MOST_PAIRS / caps.length);
            double[] reliabilities = new double[caps.length];
            int position = 0;
            for (int index = 0; index < ends.length; index++) {
                Subsystem subsystem = components.subsystems[index];
                for (Version version : subsystem.versions()) {
                    int counts = components.required(subsystem) > 1 ? 0 : Math.min(caps[position] + 1, longest);
                    starts[position + 1] = starts[position] + 2 * counts;
                    reliabilities[position++] = components.reliability(version);
                }
                ends[index] = position;
            }
            pairs = new double[starts[caps.length]];
            for (position = 0; position < caps.length; position++) {
                for (int units = 0, at = starts[position]; at < starts[position + 1]; units++, at += 2) {
                    pairs[at] = WorkingUnits.allFail(reliabilities[position], units);
                    pairs[at + 1] = WorkingUnits.someWork(reliabilities[position], units);
                }
            }
        }
    }

    public SubsystemOdds(Components components, Tables tables) {
        this.components = components;
        this.subsystems = components.subsystems;
        this.tables = tables;
        this.odds = new double[2 * subsystems.length];
        this.lastUnits = new int[components.catalog.versions.size()];
        this.working = new double[subsystems.length][];
        this.scratch = new double[subsystems.length][];
        Arrays.fill(lastUnits, -1);
        for (int index = 0; index < subsystems.length; index++) {
            working[index] = new double[components.required(subsystems[index]) + 1];
            scratch[index] = new double[working[index].length];
        }
    }

    /** The odds of one design, where allocation does no harm. */
    public static double[] of(Components components, int[] genome) {
        SubsystemOdds once = new SubsystemOdds(components, new Tables(components, new int[genome.length]));
        once.update(genome);
        return once.odds;
    }

    /** One flat loop, since a loop for each subsystem would cost more to set up than to run. */
    public void update(int[] genome) {
        double[] pairs = tables.pairs;
        int[] starts = tables.starts;
        int[] ends = tables.ends;
        int index = 0;
        double failure = 1;
        double success = 0;
        boolean tabulated = true;
        for (int position = 0; position < genome.length; position++) {
            int at = starts[position] + 2 * genome[position];
            if (at < starts[position + 1]) {
                success += failure * pairs[at + 1];
                failure *= pairs[at];
            } else {
                tabulated = false;
            }
            if (position + 1 == ends[index]) {
                odds[2 * index] = failure;
                odds[2 * index + 1] = success;
                if (!tabulated) {
                    compute(index, genome);
                }
                index++;
                failure = 1;
                success = 0;
                tabulated = true;
            }
        }
    }

    private void compute(int index, int[] genome) {
        int from = index == 0 ? 0 : tables.ends[index - 1];
        int to = tables.ends[index];
        if (!Arrays.equals(genome, from, to, lastUnits, from, to)) {
            System.arraycopy(genome, from, lastUnits, from, to - from);
            WorkingUnits.ofMix(components, subsystems[index], genome, from, working[index], scratch[index]);
        }
        odds[2 * index] = WorkingUnits.failure(working[index]);
        odds[2 * index + 1] = WorkingUnits.success(working[index]);
    }
}
