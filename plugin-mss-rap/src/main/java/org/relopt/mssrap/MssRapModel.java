package org.relopt.mssrap;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.Problem;
import org.relopt.mssrap.internal.MssRapGenerator;
import org.relopt.mssrap.internal.MssRapProblem;

/**
 * Subsystems in series, each of parallel units whose capacities add up, against a demand that varies. After Ouzineb,
 * Nourelfath and Gendreau's redundancy allocation problem for non-homogeneous multi-state systems.
 */
public final class MssRapModel implements Model<MssRapInstance, Purchase> {
    @Override
    public String id() {
        return "mss-rap";
    }

    @Override
    public String description() {
        return "Which units to buy for subsystems in series, so that their capacity meets a varying demand.";
    }

    @Override
    public Class<MssRapInstance> instanceType() {
        return MssRapInstance.class;
    }

    @Override
    public Class<Purchase> rowType() {
        return Purchase.class;
    }

    @Override
    public String example() {
        return """
                model: mss-rap
                name: Water works
                demand:  # cubic metres an hour, and hours a year
                  - {level: 100, duration: 2000}
                  - {level: 60, duration: 6760}
                components:  # the versions on offer
                  - {subsystem: pumps, version: small, availability: 0.95, capacity: 35, maxUnits: 5, uses: {cost: 4}}
                  - {subsystem: pumps, version: large, availability: 0.97, capacity: 100, maxUnits: 3, uses: {cost: 9}}
                  - {subsystem: filters, version: sand, availability: 0.98, capacity: 50, maxUnits: 4, uses: {cost: 3}}
                  - {subsystem: filters, version: disc, availability: 0.99, capacity: 60, maxUnits: 4, uses: {cost: 5}}
                goal:
                  minimize: cost
                  subjectTo:
                    availability: {min: 0.99}
                """;
    }

    @Override
    public Problem<int[], Purchase> open(MssRapInstance instance, Goal goal) {
        return new MssRapProblem(instance, goal);
    }

    @Override
    public Optional<Generated<MssRapInstance>> generate(int size, RandomGenerator random) {
        return Optional.of(MssRapGenerator.generate(size, random));
    }
}
