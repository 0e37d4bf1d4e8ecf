package org.relopt.rbd.internal.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.relopt.api.Goal;
import org.relopt.api.Model.Generated;
import org.relopt.rbd.Component;
import org.relopt.rbd.RbdInstance;
import org.relopt.rbd.RbdInstance.Block;
import org.relopt.rbd.RbdInstance.Subsystem;
import org.relopt.rbd.internal.evaluate.Analysis;
import org.relopt.rbd.internal.evaluate.RbdEvaluator;
import org.relopt.rbd.internal.system.Figure;
import org.relopt.rbd.internal.system.Plant;

/** A campus of halls in series. Each hall has two trains in parallel, and each train about three subsystems in series. */
public final class CampusGenerator {
    private static final List<String> KINDS = List.of("transformer", "ups", "cooler", "switchboard", "busway", "fan");
    private static final double[] BETAS = {0.02, 0.05, 0.1};
    private static final int MOST_UNITS = 4;
    private static final double UNAVAILABILITY_OF_A_HALL = 1.25e-6;

    private final RandomGenerator random;
    private final List<Component> components = new ArrayList<>();
    private final List<Subsystem> subsystems = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    private CampusGenerator(RandomGenerator random) {
        this.random = random;
    }

    /** An instance with so many subsystems, and the goal of the least cost for an unavailability that can be met. */
    public static Generated<RbdInstance> generate(int size, RandomGenerator random) {
        CampusGenerator campus = new CampusGenerator(random);
        int trains = Math.min(size, 2 * Math.max(1, size / 6));
        List<String> halls = new ArrayList<>();
        for (int first = 0; first < trains; first += 2) {
            String hall = String.valueOf(halls.size() + 1);
            List<String> pair = new ArrayList<>();
            for (int train = first; train < Math.min(trains, first + 2); train++) {
                pair.add(campus.addTrain(hall + (train == first ? "A" : "B"), (size + trains - 1 - train) / trains));
            }
            halls.add("hall " + hall);
            campus.blocks.add(new Block("hall " + hall, List.of(), pair, Optional.empty()));
        }
        campus.blocks.add(0, new Block("campus", halls, List.of(), Optional.empty()));
        RbdInstance instance = RbdInstance.of(campus.components, campus.subsystems, campus.blocks, List.of());
        double limit = Math.max(UNAVAILABILITY_OF_A_HALL * halls.size(), 2 * withAllOfTheBetterGrade(instance));
        double rounded = BigDecimal.valueOf(limit)
                .round(new MathContext(2, RoundingMode.HALF_UP))
                .doubleValue();
        return new Generated<>(instance, Goal.minimize("cost").atMost(Figure.UNAVAILABILITY.metric.name(), rounded));
    }

    private String addTrain(String place, int length) {
        List<String> names = new ArrayList<>();
        for (String kind : KINDS.subList(0, length)) {
            String name = kind + " " + place;
            boolean isCooler = kind.equals("cooler");
            names.add(name);
            if (isCooler || kind.equals("ups")) {
                subsystems.add(new Subsystem(
                        name, isCooler ? 1 : 2, 0, Optional.empty(), isCooler ? Optional.of(1) : Optional.empty()));
            }
            for (int grade = 1; grade <= 2; grade++) {
                Component.Builder unit = Component.of(name)
                        .version("grade " + grade)
                        .mtbf(1000.0 * grade * random.nextInt(2, 10))
                        .mttr(random.nextInt(10, 73))
                        .commonCause(BETAS[random.nextInt(BETAS.length)])
                        .uses("cost", 100.0 * grade * random.nextInt(20, 91))
                        .maxUnits(MOST_UNITS);
                components.add((isCooler ? unit.standby(0).startProbability(0.99) : unit).build());
            }
        }
        blocks.add(new Block("train " + place, names, List.of(), Optional.empty()));
        return "train " + place;
    }

    private static double withAllOfTheBetterGrade(RbdInstance instance) {
        Plant plant = new Plant(instance);
        int[] genome = new int[instance.components().size()];
        Arrays.setAll(genome, position -> position % 2 * MOST_UNITS);
        double[] values = new double[plant.catalog.metrics.size()];
        new RbdEvaluator(new Analysis(plant), Set.of(Figure.UNAVAILABILITY.metric), true).evaluate(genome, values);
        return values[plant.figures.indexOf(Figure.UNAVAILABILITY)];
    }
}
