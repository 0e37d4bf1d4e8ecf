package org.relopt.complexnet;

import java.util.Arrays;

/** The probabilities that each subsystem fails and works under the last design given, for one thread. */
final class SubsystemOdds {
    /** For subsystem s, its failure at 2s and its success at 2s + 1. */
    final double[] odds;

    private final Subsystem[] subsystems;
    private final Tables tables;
    private final int[] lastUnits;
    private final double[][] working;
    private final double[][] scratch;

    /** The failure and the success of the first few numbers of parallel units of each component. Immutable. */
    static final class Tables {
        private static final int LONGEST = 512;
        private static final int MOST_ENTRIES = 1 << 20;

        private final double[][] byPosition;

        Tables(Catalog catalog, int[] caps) {
            byPosition = new double[catalog.genomeLength][];
            int longest = Math.min(LONGEST, MOST_ENTRIES / catalog.genomeLength);
            for (Subsystem subsystem : catalog.subsystems) {
                int position = subsystem.first();
                for (Version version : subsystem.versions()) {
                    double[] table = new double[2 * Math.min(caps[position] + 1, longest)];
                    for (int units = 0; 2 * units < table.length; units++) {
                        table[2 * units] = WorkingUnits.allFail(version.reliability, units);
                        table[2 * units + 1] = WorkingUnits.someWork(version.reliability, units);
                    }
                    byPosition[position++] = table;
                }
            }
        }
    }

    SubsystemOdds(Catalog catalog, Tables tables) {
        this.subsystems = catalog.subsystems;
        this.tables = tables;
        this.odds = new double[2 * subsystems.length];
        this.lastUnits = new int[catalog.genomeLength];
        this.working = new double[subsystems.length][];
        this.scratch = new double[subsystems.length][];
        Arrays.fill(lastUnits, -1);
        for (int index = 0; index < subsystems.length; index++) {
            working[index] = new double[subsystems[index].required() + 1];
            scratch[index] = new double[working[index].length];
        }
    }

    /** The odds of one design, where allocation does no harm. */
    static double[] of(Catalog catalog, int[] genome) {
        SubsystemOdds once = new SubsystemOdds(catalog, new Tables(catalog, new int[genome.length]));
        once.update(genome);
        return once.odds;
    }

    void update(int[] genome) {
        for (int index = 0; index < subsystems.length; index++) {
            Subsystem subsystem = subsystems[index];
            if (subsystem.required() > 1 || !lookUp(index, genome)) {
                compute(index, genome);
            }
        }
    }

    /** Returns false if a count is past its table. */
    private boolean lookUp(int index, int[] genome) {
        int position = subsystems[index].first();
        int end = position + subsystems[index].versions().length;
        double failure = 1;
        double success = 0;
        do {
            double[] table = tables.byPosition[position];
            int entry = 2 * genome[position];
            if (entry >= table.length) {
                return false;
            }
            success += failure * table[entry + 1];
            failure *= table[entry];
        } while (++position < end);
        odds[2 * index] = failure;
        odds[2 * index + 1] = success;
        return true;
    }

    private void compute(int index, int[] genome) {
        int from = subsystems[index].first();
        int to = from + subsystems[index].versions().length;
        if (!Arrays.equals(genome, from, to, lastUnits, from, to)) {
            System.arraycopy(genome, from, lastUnits, from, to - from);
            WorkingUnits.ofMix(subsystems[index], genome, from, working[index], scratch[index]);
        }
        odds[2 * index] = WorkingUnits.failure(working[index]);
        odds[2 * index + 1] = WorkingUnits.success(working[index]);
    }
}
