package org.relopt.rbd.internal.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.Warning;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.Inspector;
import org.relopt.rbd.internal.system.Group;
import org.relopt.rbd.internal.system.Plant;
import org.relopt.rbd.internal.unit.Unit;

/** Ways in which a design escapes a risk that the file states, and so looks better than its author would expect. */
final class Loopholes {
    private Loopholes() {}

    /** For a monotone system. */
    static List<Warning> of(Plant plant, int[] genome) {
        return plant.groups.stream()
                .flatMap(group ->
                        Stream.concat(twins(group, genome).stream(), loneBackup(plant, group, genome).stream()))
                .toList();
    }

    /** One make under two names, such as a valve with two test intervals, escapes its own common cause. */
    private static Optional<Warning> twins(Group group, int[] genome) {
        if (group.count(genome) <= group.required()) {
            return Optional.empty();
        }
        Map<List<Object>, Version> makes = new HashMap<>();
        for (int index = 0; index < group.units().size(); index++) {
            Unit unit = group.units().get(index);
            Version version = group.subsystem().versions().get(index);
            if (genome[version.position] == 0 || unit.commonCause() == 0) {
                continue;
            }
            Version twin = makes.putIfAbsent(List.of(unit.fails(), unit.rate(), unit.commonCause()), version);
            if (twin != null) {
                return Optional.of(new Warning(
                        "components[" + version.row + "]",
                        "'" + group.name() + "' mixes '" + twin.name().orElse("") + "' and '"
                                + version.name().orElse("")
                                + "', which have the same failure data, but no common cause strikes across versions;"
                                + " if they are one make, write mixing: false at the top of the file"));
            }
        }
        return Optional.empty();
    }

    /** Standby works within a subsystem, so a generator that backs up the grid is never asked to start. */
    private static Optional<Warning> loneBackup(Plant plant, Group group, int[] genome) {
        for (int index = 0; index < group.units().size(); index++) {
            if (group.units().get(index).standby().startProbability() < 1
                    && group.count(index, genome) == group.required()
                    && worksWithout(plant, group, genome)) {
                return Optional.of(new Warning(
                        "components[" + group.subsystem().versions().get(index).row + "].startProbability",
                        "'" + group.name() + "' has no spare unit, so its startProbability is not counted: only units"
                                + " beyond those required wait. If it backs up another subsystem, allow for failures"
                                + " to start in its mtbf, and remove standby and startProbability"));
            }
        }
        return Optional.empty();
    }

    private static boolean worksWithout(Plant plant, Group group, int[] genome) {
        boolean[] working = DesignView.built(plant, genome);
        working[group.subsystem().index()] = false;
        return new Inspector(plant.layout.system()).test(working);
    }
}
