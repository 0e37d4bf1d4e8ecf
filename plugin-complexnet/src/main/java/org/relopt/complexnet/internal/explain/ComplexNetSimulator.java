package org.relopt.complexnet.internal.explain;

import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.relopt.api.Simulator;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.structure.Structure;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.Inspector;

/** Draws the state of each unit, and then looks for a working path or walks the network. */
public final class ComplexNetSimulator implements Simulator<int[]> {
    private final Components components;
    private final Structure structure;

    public ComplexNetSimulator(Components components, Structure structure) {
        this.components = components;
        this.structure = structure;
    }

    @Override
    public List<Observed> observed() {
        return List.of(
                Observed.event(components.metrics.get(Components.UNRELIABILITY).name()));
    }

    @Override
    public Trial newTrial(int[] genome) {
        int[] units = genome.clone();
        boolean[] working = new boolean[components.subsystems.length];
        Predicate<boolean[]> works = new Inspector(structure.block());
        return (random, outcomes) -> {
            for (int index = 0; index < working.length; index++) {
                working[index] = hasEnoughWorking(components.subsystems[index], units, random);
            }
            outcomes[0] = works.test(working) ? 0 : 1;
        };
    }

    private boolean hasEnoughWorking(Subsystem subsystem, int[] genome, RandomGenerator random) {
        int missing = components.required(subsystem);
        int position = subsystem.from();
        for (int index = 0; index < subsystem.versions().size(); index++) {
            Version version = subsystem.versions().get(index);
            for (int left = genome[position++]; left > 0 && missing > 0; left--) {
                missing -= random.nextDouble() < components.reliability(version) ? 1 : 0;
            }
        }
        return missing == 0;
    }
}
