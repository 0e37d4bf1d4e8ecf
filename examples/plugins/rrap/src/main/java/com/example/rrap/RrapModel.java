package com.example.rrap;

import java.util.List;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Goal;
import org.relopt.api.Model;
import org.relopt.api.NonEmpty;
import org.relopt.api.Problem;
import org.relopt.api.Range;

/** Reliability-redundancy allocation: for each stage of a system, how good a unit to build, and how many. */
public final class RrapModel implements Model<RrapModel.Plant, RrapModel.Choice> {
    /** The fields of an instance file. */
    public record Plant(
            @Doc("How long a unit must last") @Range(min = 0, excludeMin = true)
            double missionTime,

            @Doc("The stages, numbered from 1") @NonEmpty List<Stage> stages,

            @Doc("The system works while all stages of some path do; by default all are in series") @Default
            List<List<Integer>> paths) {}

    /** One row of {@code stages}. */
    public record Stage(
            @Doc("n units fill this times n squared") @Range(min = 0)
            double volume,

            @Doc("n units weigh this times n e^(n/4)") @Range(min = 0)
            double weight,

            @Doc("n units cost this times (mean life)^1.5 (n + e^(n/4))") @Range(min = 0)
            double costFactor,

            @Doc("The most units") @Range(min = 1, max = 100) @Default("5")
            int maxUnits) {}

    /** One row of a design. */
    public record Choice(
            @Doc("The stage's number") @Range(min = 1) int stage,
            @Doc("Units in parallel") @Range(min = 1) int units,

            @Doc("Probability that one unit lasts")
            @Range(min = RrapProblem.LEAST_RELIABILITY, max = 1, excludeMax = true)
            double reliability) {}

    @Override
    public String id() {
        return "rrap";
    }

    @Override
    public String description() {
        return "Reliability-redundancy allocation: the reliability and the number of units at each stage.";
    }

    @Override
    public Class<Plant> instanceType() {
        return Plant.class;
    }

    @Override
    public Class<Choice> rowType() {
        return Choice.class;
    }

    @Override
    public String example() {
        return """
                model: rrap
                name: Five stages in series
                goal:
                  maximize: reliability
                  subjectTo: {volume: {max: 110}, cost: {max: 175}, weight: {max: 200}}
                missionTime: 1000
                stages:
                  - {volume: 1, weight: 7, costFactor: 2.33e-5}
                  - {volume: 2, weight: 8, costFactor: 1.45e-5}
                  - {volume: 3, weight: 8, costFactor: 0.541e-5}
                  - {volume: 4, weight: 6, costFactor: 8.05e-5}
                  - {volume: 2, weight: 9, costFactor: 1.95e-5}
                """;
    }

    @Override
    public Problem<double[], Choice> open(Plant plant, Goal goal) {
        return new RrapProblem(plant);
    }
}
