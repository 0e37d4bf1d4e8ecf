package org.relopt.rbd;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.rbd.internal.RbdProblem;
import org.relopt.rbd.internal.generate.CampusGenerator;

/**
 * Analyses a block diagram, a fault tree or a network, and finds the units to buy for it.
 *
 * <pre>{@code
 * Component pump = Component.of("pump").mtbf(5000).mttr(50).standby(0).uses("cost", 18_000).build();
 * Goal goal = Goal.minimize("cost").atMost("downtime", 1);
 * Result best = relopt.solve(relopt.instance(new RbdModel(), RbdInstance.of(List.of(pump)), goal));
 * }</pre>
 *
 * @since 1.1
 */
public final class RbdModel implements Model<RbdInstance, Purchase> {
    /** For {@link java.util.ServiceLoader} and for programs that embed the model. */
    public RbdModel() {}

    @Override
    public String id() {
        return "rbd";
    }

    @Override
    public String description() {
        return "Block diagrams, fault trees and networks, with standby, repair and common causes.";
    }

    @Override
    public Class<RbdInstance> instanceType() {
        return RbdInstance.class;
    }

    @Override
    public Class<Purchase> rowType() {
        return Purchase.class;
    }

    @Override
    public String example() {
        return """
                model: rbd
                name: Power for a server room
                # Bare times are hours. A row with uses is on offer; one with only installed is there already.
                components:
                  - {subsystem: grid, mtbf: 4000, mttr: 2, installed: 1}
                  - {subsystem: generator, mtbf: 1500, mttr: 20, commonCause: 0.02, uses: {cost: 90000}, maxUnits: 2}
                  - {subsystem: ups, version: basic, mtbf: 40000, mttr: 12, commonCause: 0.05, uses: {cost: 20000}, maxUnits: 4}
                  - {subsystem: ups, version: premium, mtbf: 90000, mttr: 8, commonCause: 0.02, uses: {cost: 32000}, maxUnits: 4}
                subsystems:
                  - {name: ups, required: 2}
                # Or gates, for a fault tree, or links, for a network. With none, all subsystems are in series.
                blocks:
                  - {name: room, series: [supply, ups]}
                  - {name: supply, parallel: [grid, generator]}
                missionTime: 720   # for reliability and mttf, with no repair
                goal: {minimize: cost, subjectTo: {downtime: {max: 0.15}}}   # hours a year
                """;
    }

    @Override
    public Problem<int[], Purchase> open(RbdInstance instance, Goal goal) {
        return new RbdProblem(instance, goal);
    }

    @Override
    public Optional<Generated<RbdInstance>> generate(int size, RandomGenerator random) {
        return Optional.of(CampusGenerator.generate(size, random));
    }
}
