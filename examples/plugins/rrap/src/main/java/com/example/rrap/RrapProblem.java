package com.example.rrap;

import com.example.rrap.RrapModel.Choice;
import com.example.rrap.RrapModel.Plant;
import com.example.rrap.RrapModel.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.relopt.api.Encoding;
import org.relopt.api.Evaluator;
import org.relopt.api.InputException;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.encoding.MixedVector;

/** The mathematics, and the way between genomes and rows. */
final class RrapProblem implements Problem<double[], Choice> {
    static final double LEAST_RELIABILITY = 0.5;
    private static final double MOST_RELIABILITY = 1 - 1e-9;

    private final Plant plant;
    private final Factoring structure;
    private final MixedVector encoding;

    RrapProblem(Plant plant) {
        this.plant = plant;
        this.structure = new Factoring(plant.paths(), plant.stages().size());
        MixedVector.Builder variables = MixedVector.builder();
        for (Stage stage : plant.stages()) {
            variables.integer(1, stage.maxUnits()).real(LEAST_RELIABILITY, MOST_RELIABILITY);
        }
        this.encoding = variables.build();
    }

    @Override
    public List<Metric> metrics() {
        List<Metric> metrics =
                new ArrayList<>(Metric.probabilities("reliability", "unreliability", "the system works"));
        metrics.addAll(List.of(Metric.resource("volume"), Metric.resource("cost"), Metric.resource("weight")));
        return metrics;
    }

    @Override
    public Encoding<double[]> encoding() {
        return encoding;
    }

    @Override
    public Evaluator<double[]> evaluator(Set<Metric> wanted) {
        double[] failures = new double[plant.stages().size()];
        double[] scratch = structure.newScratch();
        return (genome, values) -> {
            evaluateStages(genome, failures, values);
            values[0] = structure.probability(true, failures, scratch);
            values[1] = structure.probability(false, failures, scratch);
        };
    }

    private void evaluateStages(double[] genome, double[] failures, double[] values) {
        double volume = 0;
        double cost = 0;
        double weight = 0;
        for (int index = 0; index < plant.stages().size(); index++) {
            Stage stage = plant.stages().get(index);
            double units = genome[2 * index];
            double reliability = genome[2 * index + 1];
            failures[index] = Math.pow(1 - reliability, units);
            double meanLife = -plant.missionTime() / Math.log(reliability);
            double wiring = Math.exp(units / 4);
            volume += stage.volume() * units * units;
            cost += stage.costFactor() * meanLife * Math.sqrt(meanLife) * (units + wiring);
            weight += stage.weight() * units * wiring;
        }
        values[2] = volume;
        values[3] = cost;
        values[4] = weight;
    }

    @Override
    public List<Choice> rows(double[] genome) {
        return IntStream.range(0, plant.stages().size())
                .mapToObj(index -> new Choice(index + 1, (int) genome[2 * index], genome[2 * index + 1]))
                .toList();
    }

    @Override
    public double[] genome(List<Choice> rows) {
        int stages = plant.stages().size();
        double[] genome = new double[encoding.length()];
        for (int row = 0; row < rows.size(); row++) {
            Choice choice = rows.get(row);
            int index = choice.stage() - 1;
            if (index >= stages || genome[2 * index] > 0) {
                throw new InputException(
                        "[" + row + "].stage",
                        choice.stage() + " is unknown or repeated; list 1 to " + stages + " once each");
            }
            int most = plant.stages().get(index).maxUnits();
            if (choice.units() > most) {
                throw new InputException("[" + row + "].units", choice.units() + " is too many; give at most " + most);
            }
            genome[2 * index] = choice.units();
            genome[2 * index + 1] = choice.reliability();
        }
        if (rows.size() < stages) {
            throw new InputException(
                    "", "there are " + rows.size() + " rows; give one for each of the " + stages + " stages");
        }
        return genome;
    }
}
