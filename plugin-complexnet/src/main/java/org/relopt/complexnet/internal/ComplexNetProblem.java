package org.relopt.complexnet.internal;

import java.util.List;
import java.util.Optional;
import org.relopt.api.Branching;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.Monotone;
import org.relopt.api.Monotone.Trend;
import org.relopt.api.PathSets;
import org.relopt.api.Simulator;
import org.relopt.api.Structure;
import org.relopt.api.Warning;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.internal.catalog.Components;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.complexnet.internal.explain.ComplexNetExplainer;
import org.relopt.complexnet.internal.explain.ComplexNetPaths;
import org.relopt.complexnet.internal.explain.ComplexNetSimulator;
import org.relopt.complexnet.internal.explain.ComplexNetWarnings;
import org.relopt.kit.internal.branching.MonotoneBranching;
import org.relopt.kit.internal.structure.StructureBranching;

/** An open instance with its capabilities. */
public final class ComplexNetProblem extends OpenInstance {
    private final Branching<int[]> branching;
    private final ComplexNetWarnings warnings;

    public ComplexNetProblem(ComplexNetInstance instance, Goal goal) {
        super(instance, goal);
        branching = new StructureBranching<>(
                this, goal, this::logic, () -> MonotoneBranching.of(this, goal).orElseThrow());
        warnings = new ComplexNetWarnings(instance, this);
    }

    @Override
    public List<Warning> warnings() {
        return warnings.ofInstance();
    }

    @Override
    public List<Warning> warnings(int[] genome) {
        return warnings.ofDesign(genome);
    }

    @Override
    public List<String> assumptions() {
        return warnings.assumptions();
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return Optional.of(branching);
    }

    @Override
    public Optional<Structure<int[]>> structure() {
        return Optional.of(new ComplexNetStructure(this));
    }

    @Override
    public Optional<Monotone> monotone() {
        return Optional.of((metric, position) -> {
            if (metric < Components.FIRST_RESOURCE) {
                return metric == Components.RELIABILITY ? Trend.RISES : Trend.FALLS;
            }
            return components.catalog.versions.get(position).trend(metric);
        });
    }

    @Override
    public Optional<PathSets<int[]>> pathSets() {
        return Optional.of(new ComplexNetPaths(this));
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new ComplexNetExplainer(this));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new ComplexNetSimulator(components, structure));
    }
}
