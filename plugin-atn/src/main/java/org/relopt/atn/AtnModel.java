package org.relopt.atn;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.atn.internal.AtnGenerator;
import org.relopt.atn.internal.AtnProblem;
import org.relopt.atn.internal.network.NetworkReader;

/** Allocation of multi-state elements in an acyclic transmission network, after Levitin. */
public final class AtnModel implements Model<AtnInstance, Placement> {
    @Override
    public String id() {
        return "atn";
    }

    @Override
    public String description() {
        return "Where to put transmitters in an acyclic network so that a signal reaches every leaf.";
    }

    @Override
    public Class<AtnInstance> instanceType() {
        return AtnInstance.class;
    }

    @Override
    public Class<Placement> rowType() {
        return Placement.class;
    }

    @Override
    public String example() {
        return """
                model: atn
                name: Radio relays
                root: studio
                leaves: [town, harbour]
                maxPerNode: 2
                transmitters: # an element may stand only where it has a row
                  - {element: strong, node: studio, availability: 0.99, links: {hill: 0.98, tower: 0.9, town: 0.4}}
                  - {element: strong, node: hill, availability: 0.99, links: {tower: 0.97, town: 0.98, harbour: 0.7}}
                  - {element: strong, node: tower, availability: 0.99, links: {town: 0.8, harbour: 0.99}}
                  - {element: medium, node: studio, availability: 0.97, links: {hill: 0.95, tower: 0.7}}
                  - {element: medium, node: hill, availability: 0.97, links: {tower: 0.9, town: 0.95, harbour: 0.4}}
                  - {element: medium, node: tower, availability: 0.97, links: {town: 0.6, harbour: 0.96}}
                  - {element: weak, node: studio, availability: 0.95, links: {hill: 0.9}}
                  - {element: weak, node: hill, availability: 0.95, links: {tower: 0.8, town: 0.9}}
                  - {element: weak, node: tower, availability: 0.95, links: {harbour: 0.9}}
                goal: {maximize: reliability}
                """;
    }

    @Override
    public Problem<int[], Placement> open(AtnInstance instance, Goal goal) {
        return new AtnProblem(NetworkReader.read(instance), goal);
    }

    @Override
    public Optional<Generated<AtnInstance>> generate(int size, RandomGenerator random) {
        return Optional.of(AtnGenerator.generate(size, random));
    }
}
