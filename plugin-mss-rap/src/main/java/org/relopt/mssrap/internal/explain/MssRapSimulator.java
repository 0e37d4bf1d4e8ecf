package org.relopt.mssrap.internal.explain;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.relopt.api.Simulator;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.mssrap.MssRapInstance.Demand;
import org.relopt.mssrap.internal.capacity.Distribution;
import org.relopt.mssrap.internal.capacity.Losses;
import org.relopt.mssrap.internal.evaluate.Plant;

/** Draws a moment of the demand curve and the state of each unit, and sees whether every subsystem keeps up. */
public final class MssRapSimulator implements Simulator<int[]> {
    private final Plant plant;
    private final double[] levels;
    private final long[] levelTicks;
    /** When each level ends. */
    private final double[] ends;

    public MssRapSimulator(Plant plant) {
        this.plant = plant;
        List<Demand> demand = plant.instance.demand().stream()
                .filter(step -> step.duration() > 0)
                .toList();
        levels = demand.stream().mapToDouble(Demand::level).toArray();
        levelTicks = Arrays.stream(levels).mapToLong(plant.grid::threshold).toArray();
        ends = demand.stream().mapToDouble(Demand::duration).toArray();
        for (int level = 1; level < ends.length; level++) {
            ends[level] += ends[level - 1];
        }
    }

    private double period() {
        return ends[ends.length - 1];
    }

    @Override
    public List<Observed> observed() {
        double peak = Arrays.stream(levels).max().orElseThrow();
        return List.of(
                Observed.event(Losses.METRICS.get(Losses.UNAVAILABILITY).name()),
                new Observed(Losses.METRICS.get(Losses.LOSS_DURATION).name(), period(), true),
                new Observed(Losses.METRICS.get(Losses.UNSERVED).name(), period() * peak, false));
    }

    @Override
    public Trial newTrial(int[] genome) {
        int[] bought = genome.clone();
        double tick = plant.grid.amount(1);
        return (random, outcomes) -> {
            int found = Arrays.binarySearch(ends, random.nextDouble() * period());
            int level = found < 0 ? -found - 1 : found;
            long delivered = levelTicks[level];
            for (Subsystem subsystem : plant.catalog.subsystems) {
                delivered = deliver(subsystem, bought, delivered, random);
            }
            boolean lost = delivered < levelTicks[level];
            outcomes[0] = lost ? 1 : 0;
            outcomes[1] = lost ? period() : 0;
            outcomes[2] = lost ? period() * Math.max(0, levels[level] - delivered * tick) : 0;
        };
    }

    /** How much of a flow a subsystem passes on. Units are drawn only until it passes all. */
    private long deliver(Subsystem subsystem, int[] bought, long flow, RandomGenerator random) {
        long capacity = 0;
        for (int position = subsystem.from(); position < subsystem.to(); position++) {
            Version version = plant.catalog.versions.get(position);
            Distribution unit = plant.unit(version).ticks();
            long units = unit.highest() == 0 ? 0 : Plant.count(version, bought);
            for (; units > 0 && capacity < flow; units--) {
                double draw = random.nextDouble();
                int state = 0;
                while (state < unit.size - 1 && draw >= unit.mass[state]) {
                    draw -= unit.mass[state++];
                }
                capacity += unit.capacity(state);
            }
        }
        return Math.min(capacity, flow);
    }
}
