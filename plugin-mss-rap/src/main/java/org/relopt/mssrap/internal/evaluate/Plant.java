package org.relopt.mssrap.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.TooLargeException;
import org.relopt.kit.internal.catalog.Catalog;
import org.relopt.kit.internal.catalog.Offer;
import org.relopt.kit.internal.catalog.SearchSpace;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.UnitRule;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.mssrap.MssRapInstance;
import org.relopt.mssrap.MssRapInstance.Component;
import org.relopt.mssrap.MssRapInstance.Demand;
import org.relopt.mssrap.MssRapInstance.State;
import org.relopt.mssrap.internal.capacity.CapacityGrid;
import org.relopt.mssrap.internal.capacity.Convolver;
import org.relopt.mssrap.internal.capacity.Distribution;
import org.relopt.mssrap.internal.capacity.LoadCurve;
import org.relopt.mssrap.internal.capacity.Losses;
import org.relopt.mssrap.internal.capacity.Unit;

/** An instance in the form that the computations need. A genome holds the units bought of each of its versions. */
public final class Plant {
    private static final int MOST_INSTALLED_STATES = 4 * Distribution.MOST_STATES;
    private static final int COARSE_GRID = 50_000;

    public final MssRapInstance instance;
    public final Catalog catalog;
    public final SearchSpace space;
    public final CapacityGrid grid;
    public final LoadCurve load;

    private final Unit[] units;
    private Distribution @Nullable [] installed;

    public Plant(MssRapInstance instance, Goal goal) {
        checkDemand(instance.demand());
        this.instance = instance;
        catalog = new Catalog(
                Losses.METRICS,
                instance.components().stream().map(Plant::offer).toList(),
                instance.subsystems().stream()
                        .map(rule -> new UnitRule(rule.name(), rule.minUnits(), rule.maxUnits()))
                        .toList(),
                new Catalog.Policy(instance.mixing(), 1, false));
        space = SearchSpace.within(catalog, goal);
        List<Double> capacities = instance.components().stream()
                .flatMap(component -> Unit.states(component).stream())
                .map(State::capacity)
                .toList();
        grid = new CapacityGrid(capacities, instance.demand().get(peakRow()).level());
        load = new LoadCurve(instance.demand(), grid);
        units = catalog.versions.stream()
                .map(version -> Unit.of(instance.components().get(version.row), grid))
                .toArray(Unit[]::new);
    }

    private static void checkDemand(List<Demand> demand) {
        double duration = demand.stream().mapToDouble(Demand::duration).sum();
        if (duration == 0) {
            throw new InputException("demand", "the demand lasts no time; give a level a duration above 0");
        }
        double peak = demand.stream().mapToDouble(Demand::level).max().orElseThrow();
        if (!Double.isFinite(2 * duration * Math.max(1, peak))) {
            throw new InputException("demand", "levels times durations are too large to add up; use larger units");
        }
    }

    private static Offer offer(Component row) {
        List<Offer.Tier> tiers = row.discounts().stream()
                .map(tier -> new Offer.Tier(tier.from(), tier.factor()))
                .toList();
        return new Offer(
                row.subsystem(),
                Optional.of(row.version()),
                row.uses(),
                Map.of(),
                tiers,
                row.installed(),
                row.maxUnits(),
                false);
    }

    /** The first row of the demand with the highest level that lasts some time. */
    public int peakRow() {
        List<Demand> demand = instance.demand();
        return IntStream.range(0, demand.size())
                .filter(row -> demand.get(row).duration() > 0)
                .reduce((peak, row) ->
                        demand.get(row).level() > demand.get(peak).level() ? row : peak)
                .orElseThrow();
    }

    public Unit unit(Version version) {
        return units[version.position];
    }

    /** The units of a version that a design has, bought or installed. */
    public static long count(Version version, int[] genome) {
        return (long) genome[version.position] + version.installed();
    }

    /** Whether capacities up to the peak take so few values that any mix is quick to add up. */
    public boolean hasCoarseGrid() {
        return load.peak() < COARSE_GRID;
    }

    /** A convolver that ignores capacity above the peak demand, which no metric depends on. */
    public Convolver newConvolver() {
        return new Convolver(load.peak());
    }

    /** The capacity of the installed units of each subsystem, up to the peak demand. Callers do not change it. */
    public synchronized Distribution[] installed() {
        if (installed == null) {
            Convolver convolver = newConvolver();
            List<Distribution> all = new ArrayList<>();
            long states = 0;
            for (Subsystem subsystem : catalog.subsystems) {
                Distribution capacity = Distribution.certain(0);
                for (Version version : subsystem.versions()) {
                    convolver.add(capacity, unit(version).ticks(), version.installed());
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

    /** Adds the units that a genome buys for a subsystem to a capacity. */
    public void addBought(Subsystem subsystem, int[] genome, Convolver convolver, Distribution capacity) {
        for (int position = subsystem.from(), end = subsystem.to(); position < end; position++) {
            if (genome[position] > 0) {
                convolver.add(capacity, units[position].ticks(), genome[position]);
            }
        }
    }
}
