package org.relopt.threestate.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relopt.api.explain.Schematic;
import org.relopt.api.structure.Block;
import org.relopt.threestate.internal.evaluate.Stage;

/** The subsystems in series, each with its units and the activities chosen for it. */
final class StageSchematic {
    private StageSchematic() {}

    static Schematic of(List<Stage> stages, int[] genome) {
        return new Schematic(
                        Block.series(
                                Block.groups(IntStream.range(0, stages.size()).toArray())),
                        stages.stream().map(stage -> group(stage, genome)).toList())
                .note("The units needed are counted in full health, at two points each; a degraded unit scores one.");
    }

    private static Schematic.Group group(Stage stage, int[] genome) {
        int points = stage.subsystem.requiredPoints();
        List<String> notes = new ArrayList<>(points > 1 ? List.of(points + " points needed") : List.of());
        stage.chosenNames(genome).forEach(activity -> notes.add("+ " + activity));
        List<Schematic.Units> units = List.of(new Schematic.Units("", 0, genome[stage.offset]));
        return new Schematic.Group(stage.subsystem.name(), units, points - points / 2, false, notes);
    }
}
