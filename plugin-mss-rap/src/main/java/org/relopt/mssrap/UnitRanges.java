package org.relopt.mssrap;

/** The range of units that each version of an open bank may still take. Decided versions have a range of one. */
final class UnitRanges {
    /** A bound is not worth adding up more units of one version. */
    private static final int MOST_TRIED_UNITS = 1000;

    final int[] fewest;
    final int[] most;

    private final Plant plant;
    private final Convolver convolver;

    UnitRanges(Plant plant) {
        this.plant = plant;
        fewest = new int[plant.versions.length];
        most = new int[fewest.length];
        convolver = plant.newConvolver();
    }

    void open(Bank bank) {
        for (int position = bank.from(); position < bank.to(); position++) {
            fewest[position] = 0;
            most[position] = plant.mostUnits[position];
        }
    }

    long committed(Bank bank) {
        long total = 0;
        for (int position = bank.from(); position < bank.to(); position++) {
            total += fewest[position];
        }
        return total;
    }

    /** The most units of a version that the bank's own rules allow, given the units committed to the whole bank. */
    int allowed(Bank bank, int position, long committed) {
        long others = committed - fewest[position];
        if (others > 0 && !plant.instance.mixing()) {
            return 0;
        }
        return bank.overflows(others + most[position]) ? (int) (bank.most() - others) : most[position];
    }

    /** Whether the bank can still get its least number of units. */
    boolean canFill(Bank bank) {
        long committed = committed(bank);
        long total = 0;
        for (int position = bank.from(); position < bank.to(); position++) {
            total += allowed(bank, position, committed);
        }
        return total >= bank.fewest();
    }

    double leastUse(Bank bank, int resource) {
        double total = 0;
        for (int position = bank.from(); position < bank.to(); position++) {
            total += plant.versions[position].leastUse(resource, fewest[position], most[position]);
        }
        return total;
    }

    double mostUse(Bank bank, int resource) {
        long committed = committed(bank);
        double total = 0;
        for (int position = bank.from(); position < bank.to(); position++) {
            total += plant.versions[position].mostUse(resource, fewest[position], allowed(bank, position, committed));
        }
        return total;
    }

    /** Sets a capacity to that of the bank with the fewest units. */
    void leastCapacity(Bank bank, Distribution capacity) {
        capacity.copyFrom(plant.installed()[bank.index()]);
        plant.addBought(bank, fewest, convolver, capacity);
    }

    /**
     * Sets a capacity that no choice within the ranges exceeds: each version gets all the units that it could alone.
     *
     * @param spare by metric, how much of each of the resources the bank may use above its least
     */
    void mostCapacity(Bank bank, int[] resources, double[] spare, Distribution capacity) {
        long committed = committed(bank);
        capacity.copyFrom(plant.installed()[bank.index()]);
        for (int position = bank.from(); position < bank.to(); position++) {
            Version version = plant.versions[position];
            int units = allowed(bank, position, committed);
            for (int resource : resources) {
                double budget = spare[resource] + version.leastUse(resource, fewest[position], most[position]);
                units = version.affordable(resource, budget, fewest[position], units);
            }
            if (units > fewest[position] && (!plant.hasCoarseGrid() || units > MOST_TRIED_UNITS)) {
                capacity.setCertain(plant.load.peak());
                return;
            }
            convolver.add(capacity, version.unit, units);
        }
    }
}
