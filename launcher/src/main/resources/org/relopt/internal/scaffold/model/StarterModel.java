package com.example.starter;

import java.util.List;
import org.relopt.api.Default;
import org.relopt.api.Doc;
import org.relopt.api.Goal;
import org.relopt.api.InputException;
import org.relopt.api.Model;
import org.relopt.api.NonEmpty;
import org.relopt.api.Problem;
import org.relopt.api.Range;

/** Parts in series, each with redundant units. From the records, relopt derives file reading, checks and help. */
public final class StarterModel implements Model<StarterModel.Plant, StarterModel.Purchase> {
    /** The fields of an instance file. */
    public record Plant(
            @Doc("The parts, all of which must work") @NonEmpty
            List<Part> parts) {
        public Plant {
            List<String> names = parts.stream().map(Part::name).toList();
            for (int index = 0; index < names.size(); index++) {
                if (names.indexOf(names.get(index)) < index) {
                    throw new InputException(
                            "parts[" + index + "].name", "'" + names.get(index) + "' is used twice; rename one");
                }
            }
        }
    }

    /** One row of {@code parts}. */
    public record Part(
            @Doc("The part's name") String name,

            @Doc("Probability that one unit works") @Range(min = 0, max = 1)
            double reliability,

            @Doc("Price of one unit") @Range(min = 0) double cost,

            @Doc("The most units that fit") @Range(min = 1, max = 100) @Default("5")
            int maxUnits) {}

    /** One row of a design. */
    public record Purchase(
            @Doc("A part's name") String part,
            @Doc("Units bought") @Range(min = 1) int units) {}

    @Override
    public String id() {
        return "starter";
    }

    @Override
    public String description() {
        return "How many redundant units to buy for each part of a series system.";
    }

    @Override
    public Class<Plant> instanceType() {
        return Plant.class;
    }

    @Override
    public Class<Purchase> rowType() {
        return Purchase.class;
    }

    @Override
    public String example() {
        return """
                model: starter
                goal: {maximize: reliability, subjectTo: {cost: {max: 20}}}
                parts:
                  - {name: pump, reliability: 0.9, cost: 3}
                  - {name: valve, reliability: 0.8, cost: 1}
                  - {name: motor, reliability: 0.95, cost: 5}
                """;
    }

    @Override
    public Problem<int[], Purchase> open(Plant plant, Goal goal) {
        return new StarterProblem(plant.parts());
    }
}
