package org.relopt.rbd.internal.explain;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.relopt.api.explain.Schematic;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Layout;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Unit;

/** A system in the form that the user gave it: blocks, gates or links. */
final class PlantSchematic {
    private PlantSchematic() {}

    static Schematic of(Plant plant, int[] genome) {
        Layout layout = plant.layout;
        Schematic schematic = new Schematic(
                layout.system(),
                plant.groups.stream().map(group -> group(group, genome)).toList());
        Deque<Layout.Part> open = new ArrayDeque<>(layout.top().stream().toList());
        layout.mesh().ifPresent(mesh -> {
            schematic.nodeNames(layout.system(), mesh.names());
            mesh.links().forEach(link -> link.part().ifPresent(open::add));
            open.addAll(mesh.failing().values());
        });
        Set<Layout.Part> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Layout.Part part = open.pop();
            if (seen.add(part)) {
                schematic.name(part.block(), part.name);
                open.addAll(part.inputs());
            }
        }
        if (plant.units().stream().anyMatch(unit -> unit.commonCause() > 0)) {
            schematic.note("A common cause can also take down like units together.");
        }
        return plant.instance.gates().isEmpty() ? schematic : schematic.asFaultTree();
    }

    private static Schematic.Group group(Group group, int[] genome) {
        List<Schematic.Units> units = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        boolean standby = false;
        for (int index = 0; index < group.units().size(); index++) {
            Version version = group.subsystem().versions().get(index);
            Unit unit = group.units().get(index);
            int count = group.count(index, genome);
            units.add(new Schematic.Units(version.name().orElse(""), version.installed(), genome[version.position]));
            standby |= count > 0 && unit.standby().waits();
            if (unit.commonShare(count) > 0) {
                String of = count < group.count(genome)
                        ? version.name().map(name -> name + ": ").orElse("")
                        : "";
                notes.add(of + "common cause "
                        + BigDecimal.valueOf(unit.commonCause())
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + "%");
            }
        }
        if (group.crews() < group.count(genome)) {
            notes.add(group.crews() + (group.crews() == 1 ? " repair crew" : " repair crews"));
        }
        return new Schematic.Group(
                group.name(),
                units,
                group.required(),
                standby,
                notes.stream().distinct().toList());
    }
}
