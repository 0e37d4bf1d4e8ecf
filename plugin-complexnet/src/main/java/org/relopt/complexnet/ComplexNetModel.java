package org.relopt.complexnet;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.complexnet.internal.ComplexNetProblem;
import org.relopt.complexnet.internal.NetworkGenerator;

/** How many units to put in each subsystem of a network that need be neither series nor parallel. */
public final class ComplexNetModel implements Model<ComplexNetInstance, Allocation> {
    /** For {@link java.util.ServiceLoader} and for programs that embed the model. */
    public ComplexNetModel() {}

    @Override
    public String id() {
        return "complexnet";
    }

    @Override
    public String description() {
        return "How many redundant units to put in each subsystem of a network of any structure.";
    }

    @Override
    public Class<ComplexNetInstance> instanceType() {
        return ComplexNetInstance.class;
    }

    @Override
    public Class<Allocation> rowType() {
        return Allocation.class;
    }

    @Override
    public String example() {
        return """
                model: complexnet
                name: Two routes with a tie between them
                components:
                  - {subsystem: north in, reliability: 0.9, uses: {cost: 4}}
                  - {subsystem: north out, reliability: 0.8, uses: {cost: 3}}
                  - {subsystem: south in, reliability: 0.85, uses: {cost: 5}}
                  - {subsystem: south out, reliability: 0.75, uses: {cost: 2}}
                  - {subsystem: tie, reliability: 0.7, uses: {cost: 2}}
                # Or list the path sets in place of links and terminals: paths: [[north in, north out], ...]
                links:
                  - {from: source, to: north, subsystem: north in}
                  - {from: north, to: load, subsystem: north out}
                  - {from: source, to: south, subsystem: south in}
                  - {from: south, to: load, subsystem: south out}
                  - {from: north, to: south, subsystem: tie}
                terminals: [source, load]
                goal: {maximize: reliability, subjectTo: {cost: {max: 28}}}
                """;
    }

    @Override
    public Problem<int[], Allocation> open(ComplexNetInstance instance, Goal goal) {
        return new ComplexNetProblem(instance, goal);
    }

    @Override
    public Optional<Generated<ComplexNetInstance>> generate(int size, RandomGenerator random) {
        return Optional.of(NetworkGenerator.generate(size, random));
    }
}
