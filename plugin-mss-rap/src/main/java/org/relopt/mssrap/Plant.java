package org.relopt.mssrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.TooLargeException;
import org.relopt.mssrap.MssRapInstance.Demand;
import org.relopt.mssrap.MssRapInstance.State;

/** An instance in the form that the computations need. A genome holds the units bought of each of its versions. */
final class Plant {
    static final int AVAILABILITY = 0;
    static final int UNAVAILABILITY = 1;
    static final int LOSS_DURATION = 2;
    static final int UNSERVED = 3;
    static final int FIRST_RESOURCE = 4;

    private static final int MOST_INSTALLED_STATES = 4 * Distribution.MOST_STATES;
    private static final int COARSE_GRID = 50_000;

    final MssRapInstance instance;
    final List<Metric> metrics;
    final CapacityGrid grid;
    final LoadCurve load;
    final Bank[] banks;
    final Version[] versions;
    /** The most units of each version that are searched: no more than the goal's limits allow. */
    final int[] mostUnits;

    private Distribution @Nullable [] installed;

    Plant(MssRapInstance instance, Goal goal) {
        Catalogue catalogue = new Catalogue(instance);
        this.instance = instance;
        metrics = catalogue.metrics();
        banks = catalogue.banks().toArray(Bank[]::new);
        List<Double> capacities = instance.components().stream()
                .flatMap(component -> component.allStates().stream())
                .map(State::capacity)
                .toList();
        grid = new CapacityGrid(
                capacities,
                instance.demand().stream()
                        .filter(step -> step.duration() > 0)
                        .mapToDouble(Demand::level)
                        .max()
                        .orElseThrow());
        load = new LoadCurve(instance.demand(), grid);
        versions = catalogue.components().stream()
                .map(component -> new Version(component, grid, metrics))
                .toArray(Version[]::new);
        mostUnits = new int[versions.length];
        for (Bank bank : banks) {
            limitUnits(bank, goal);
        }
    }

    private void limitUnits(Bank bank, Goal goal) {
        int[] allowed = IntStream.range(bank.from(), bank.to())
                .map(position -> Math.min(versions[position].component.maxUnits(), bank.most()))
                .toArray();
        int[] affordable = allowed.clone();
        for (Limit limit : goal.limits()) {
            int resource = metrics.indexOf(Metric.resource(limit.metric()));
            for (int i = 0; resource >= FIRST_RESOURCE && i < affordable.length; i++) {
                affordable[i] = versions[bank.from() + i].affordable(resource, limit.highest(), 0, affordable[i]);
            }
        }
        // A search space is never empty, even if no design in it meets the goal.
        boolean enough = Catalogue.mostTogether(Arrays.stream(affordable), instance.mixing()) >= bank.fewest();
        System.arraycopy(enough ? affordable : allowed, 0, mostUnits, bank.from(), allowed.length);
    }

    /** Whether capacities up to the peak take so few values that any mix is quick to add up. */
    boolean hasCoarseGrid() {
        return load.peak() < COARSE_GRID;
    }

    IntStream resources() {
        return IntStream.range(FIRST_RESOURCE, metrics.size());
    }

    /** A convolver that ignores capacity above the peak demand, which no metric depends on. */
    Convolver newConvolver() {
        return new Convolver(load.peak());
    }

    /** The capacity of the installed units of each bank, up to the peak demand. Callers do not change it. */
    synchronized Distribution[] installed() {
        if (installed == null) {
            Convolver convolver = newConvolver();
            List<Distribution> all = new ArrayList<>();
            long states = 0;
            for (Bank bank : banks) {
                Distribution capacity = Distribution.certain(0);
                for (int position = bank.from(); position < bank.to(); position++) {
                    convolver.add(capacity, versions[position].unit, versions[position].component.installed());
                }
                all.add(capacity);
                states += capacity.size;
                if (states > MOST_INSTALLED_STATES) {
                    throw new TooLargeException(
                            "the installed capacities of all subsystems take more than " + MOST_INSTALLED_STATES
                                    + " values, which is the limit of an exact evaluation; round the capacities to fewer digits");
                }
            }
            installed = all.toArray(Distribution[]::new);
        }
        return installed;
    }

    /** Adds the units that a genome buys for a bank to a capacity. */
    void addBought(Bank bank, int[] genome, Convolver convolver, Distribution capacity) {
        for (int position = bank.from(); position < bank.to(); position++) {
            if (genome[position] > 0) {
                convolver.add(capacity, versions[position].unit, genome[position]);
            }
        }
    }

    double use(Bank bank, int[] genome, int resource) {
        double total = 0;
        for (int position = bank.from(); position < bank.to(); position++) {
            total += versions[position].use(resource, genome[position]);
        }
        return total;
    }
}
