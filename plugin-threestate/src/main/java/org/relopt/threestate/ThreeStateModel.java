package org.relopt.threestate;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.threestate.internal.ThreeStateGenerator;
import org.relopt.threestate.internal.ThreeStateProblem;

/** Redundancy allocation with three-state units, after Pourkarim Guilani, Sharifi, Niaki and Zaretalab (2014). */
public final class ThreeStateModel implements Model<ThreeStateInstance, Provision> {
    @Override
    public String id() {
        return "threestate";
    }

    @Override
    public String description() {
        return "How many units and which improvement activities to give subsystems whose units degrade and fail.";
    }

    @Override
    public Class<ThreeStateInstance> instanceType() {
        return ThreeStateInstance.class;
    }

    @Override
    public Class<Provision> rowType() {
        return Provision.class;
    }

    @Override
    public String example() {
        return """
                model: threestate
                name: Cooling loop
                missionTime: 1000 # hours; the rates are per hour
                subsystems:
                  - {name: pumps, unitCost: 12, connection: 0.1, maxUnits: 4, requiredPoints: 2,
                     degradeRate: 0.0004, failRate: 0.0001, degradedFailRate: 0.0006}
                  - {name: fans, unitCost: 5, maxUnits: 5,
                     degradeRate: 0.0007, failRate: 0.0003, degradedFailRate: 0.0009}
                activities:
                  - {subsystem: pumps, name: better seals, fixedCost: 2, unitCost: 1.5, degradeCut: 0.4, failCut: 0.1}
                  - {subsystem: pumps, name: training, fixedCost: 6, failCut: 0.3, degradedFailCut: 0.2}
                  - {subsystem: fans, name: dust filters, fixedCost: 1, unitCost: 0.5, degradeCut: 0.3}
                goal: {maximize: reliability, subjectTo: {cost: {max: 70}}}
                """;
    }

    @Override
    public Problem<int[], Provision> open(ThreeStateInstance instance, Goal goal) {
        return new ThreeStateProblem(instance, goal);
    }

    @Override
    public Optional<Generated<ThreeStateInstance>> generate(int size, RandomGenerator random) {
        return Optional.of(ThreeStateGenerator.generate(size, random));
    }
}
