package org.relopt.mssrap;

import java.util.Arrays;
import java.util.Map;
import org.relopt.api.Series;

/** The subsystems as stages, and their mixes of versions as options. */
final class MssRapSeries implements Series<int[]> {
    private final Plant plant;

    MssRapSeries(Plant plant) {
        this.plant = plant;
    }

    @Override
    public int stages() {
        return plant.banks.length;
    }

    @Override
    public double[] levelWeights() {
        return Arrays.stream(plant.load.durations)
                .map(duration -> duration / plant.load.totalDuration)
                .toArray();
    }

    @Override
    public Map<String, Double> failureMultiples() {
        return Map.of(plant.metrics.get(Plant.LOSS_DURATION).name(), plant.load.totalDuration);
    }

    @Override
    public void list(int stage, Menu menu) {
        long[] thresholds = plant.load.thresholds;
        double[] success = new double[thresholds.length];
        double[] failure = new double[thresholds.length];
        int[] counted = plant.resources().filter(menu::counts).toArray();
        new MixLister(plant, plant.banks[stage], counted).list(menu::wants, (units, uses, capacity) -> {
            capacity.tails(thresholds, success, 0, failure, 0);
            menu.add(units, uses, success, failure);
        });
    }

    @Override
    public void write(int stage, int[] choice, int[] genome) {
        System.arraycopy(choice, 0, genome, plant.banks[stage].from(), choice.length);
    }
}
