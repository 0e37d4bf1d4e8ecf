package org.relopt.complexnet.internal.evaluate;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relopt.api.Evaluator;
import org.relopt.api.Metric;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.kit.internal.diagram.DiagramPass;

/** Looks up each subsystem's odds, passes them through the decision diagram, and sums the resources. */
final class ComplexNetEvaluator implements Evaluator<int[]> {
    private final SubsystemOdds subsystems;
    private final @Nullable DiagramPass pass;
    private final ResourceSum[] sums;

    /** One resource over the whole genome: a dot product, and then the few components whose use is not linear. */
    private static final class ResourceSum {
        private final int resource;
        private final double[] perUnit;
        private final int[] tabledPositions;
        private final Version[] versions;

        ResourceSum(Components components, int resource) {
            this.resource = resource;
            perUnit = new double[components.catalog.versions.size()];
            versions = new Version[components.catalog.versions.size()];
            int[] tabled = new int[components.catalog.versions.size()];
            int count = 0;
            int position = 0;
            for (Subsystem subsystem : components.subsystems) {
                for (Version version : subsystem.versions()) {
                    if (version.isLinear(resource)) {
                        perUnit[position] = version.use(resource, 1);
                    } else {
                        tabled[count++] = position;
                    }
                    versions[position++] = version;
                }
            }
            tabledPositions = Arrays.copyOf(tabled, count);
        }

        double total(int[] genome) {
            double total = 0;
            for (int position = 0; position < perUnit.length; position++) {
                total += perUnit[position] * genome[position];
            }
            for (int position : tabledPositions) {
                total += versions[position].use(resource, genome[position]);
            }
            return total;
        }
    }

    /** Without a {@code pass} it skips the probabilities. */
    ComplexNetEvaluator(
            Components components, SubsystemOdds subsystems, @Nullable DiagramPass pass, Set<Metric> wanted) {
        this.subsystems = subsystems;
        this.pass = pass;
        this.sums = components
                .catalog
                .resources()
                .filter(resource -> wanted.contains(components.metrics.get(resource)))
                .mapToObj(resource -> new ResourceSum(components, resource))
                .toArray(ResourceSum[]::new);
    }

    @Override
    public void evaluate(int[] genome, double[] values) {
        if (pass != null) {
            subsystems.update(genome);
            pass.writeProbabilities(subsystems.odds, values);
        }
        for (ResourceSum sum : sums) {
            values[sum.resource] = sum.total(genome);
        }
    }
}
