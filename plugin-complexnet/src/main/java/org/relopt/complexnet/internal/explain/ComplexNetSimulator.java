package org.relopt.complexnet.internal.explain;

import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.relopt.api.Simulator;
import org.relopt.complexnet.internal.catalog.Catalog;
import org.relopt.complexnet.internal.catalog.Subsystem;
import org.relopt.complexnet.internal.catalog.Version;
import org.relopt.complexnet.internal.structure.Structure;
import org.relopt.kit.internal.diagram.Inspector;

/** Draws the state of each unit, and then looks for a working path or walks the network. */
public final class ComplexNetSimulator implements Simulator<int[]> {
    private final Catalog catalog;
    private final Structure structure;

    public ComplexNetSimulator(Catalog catalog, Structure structure) {
        this.catalog = catalog;
        this.structure = structure;
    }

    @Override
    public List<Observed> observed() {
        return List.of(Observed.event(catalog.metrics.get(Catalog.UNRELIABILITY).name()));
    }

    @Override
    public Trial newTrial(int[] genome) {
        int[] units = genome.clone();
        boolean[] working = new boolean[catalog.subsystems.length];
        Predicate<boolean[]> works = new Inspector(structure.block());
        return (random, outcomes) -> {
            for (int index = 0; index < working.length; index++) {
                working[index] = hasEnoughWorking(catalog.subsystems[index], units, random);
            }
            outcomes[0] = works.test(working) ? 0 : 1;
        };
    }

    private static boolean hasEnoughWorking(Subsystem subsystem, int[] genome, RandomGenerator random) {
        int missing = subsystem.required();
        int position = subsystem.first();
        for (Version version : subsystem.versions()) {
            for (int left = genome[position++]; left > 0 && missing > 0; left--) {
                missing -= random.nextDouble() < version.reliability ? 1 : 0;
            }
        }
        return missing == 0;
    }
}
