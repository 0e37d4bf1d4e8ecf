package org.relopt.complexnet.internal;

import java.util.Optional;
import org.relopt.api.Branching;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.PathSets;
import org.relopt.api.Simulator;
import org.relopt.complexnet.ComplexNetInstance;
import org.relopt.complexnet.internal.bound.ComplexNetBranching;
import org.relopt.complexnet.internal.evaluate.OpenInstance;
import org.relopt.complexnet.internal.explain.ComplexNetExplainer;
import org.relopt.complexnet.internal.explain.ComplexNetPaths;
import org.relopt.complexnet.internal.explain.ComplexNetSimulator;

/** An open instance with its capabilities. */
public final class ComplexNetProblem extends OpenInstance {
    private final ComplexNetBranching branching = new ComplexNetBranching(this);

    public ComplexNetProblem(ComplexNetInstance instance, Goal goal) {
        super(instance, goal);
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return Optional.of(branching);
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
        return Optional.of(new ComplexNetSimulator(catalog, structure));
    }
}
