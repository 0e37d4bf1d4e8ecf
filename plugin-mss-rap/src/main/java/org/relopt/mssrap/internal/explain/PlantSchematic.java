package org.relopt.mssrap.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.relopt.api.explain.Schematic;
import org.relopt.api.structure.Block;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.mssrap.internal.evaluate.Plant;

/** A plant as a block diagram, at the highest level of demand that it can meet. */
record PlantSchematic(Plant plant, int[] genome) {
    Schematic draw() {
        List<Subsystem> subsystems = plant.catalog.subsystems;
        long[] levels = plant.load.thresholds;
        long level = Arrays.stream(levels)
                .filter(demand -> subsystems.stream().allMatch(each -> required(each, demand) <= units(each)))
                .max()
                .orElse(Arrays.stream(levels).min().orElse(0));
        return new Schematic(
                        Block.series(Block.groups(
                                IntStream.range(0, subsystems.size()).toArray())),
                        subsystems.stream()
                                .map(subsystem -> group(subsystem, level))
                                .toList())
                .note(
                        level == plant.load.peak()
                                ? "All this is at the peak demand, and whichever units fail."
                                : "The design never meets the peak demand, so all this is at the highest level that it can meet, if any.");
    }

    private Schematic.Group group(Subsystem subsystem, long level) {
        List<Schematic.Units> units = new ArrayList<>();
        for (Version version : subsystem.versions()) {
            units.add(new Schematic.Units(version.name().orElse(""), version.installed(), genome[version.position]));
        }
        List<String> notes = sizes(subsystem).size() > 1 ? List.of("sizes differ") : List.of();
        return new Schematic.Group(subsystem.name(), units, (int) required(subsystem, level), false, notes);
    }

    private long units(Subsystem subsystem) {
        return subsystem.versions().stream()
                .mapToLong(version -> Plant.count(version, genome))
                .sum();
    }

    /** How many units there are of each full capacity. */
    private SortedMap<Long, Long> sizes(Subsystem subsystem) {
        SortedMap<Long, Long> sizes = new TreeMap<>();
        for (Version version : subsystem.versions()) {
            if (Plant.count(version, genome) > 0) {
                sizes.merge(
                        plant.grid.ticks(plant.unit(version).fullCapacity()), Plant.count(version, genome), Long::sum);
            }
        }
        return sizes;
    }

    /**
     * The least k such that any k units carry a demand, which is so if the k smallest do; n + 1 if all n fall short.
     */
    private long required(Subsystem subsystem, long demand) {
        long missing = demand;
        long taken = 0;
        for (Map.Entry<Long, Long> lot : sizes(subsystem).entrySet()) {
            long size = lot.getKey();
            if (missing > 0) {
                long count = size == 0 ? lot.getValue() : Math.min(lot.getValue(), (missing + size - 1) / size);
                taken += count;
                missing -= count * size;
            }
        }
        return missing > 0 ? taken + 1 : taken;
    }
}
