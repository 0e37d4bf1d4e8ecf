package org.relopt.mssrap.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relopt.api.Preparation;
import org.relopt.api.Series;
import org.relopt.kit.internal.branching.RangedSeries;
import org.relopt.kit.internal.catalog.MixLister;
import org.relopt.kit.internal.catalog.Subsystem;
import org.relopt.kit.internal.catalog.Version;
import org.relopt.mssrap.internal.capacity.Convolver;
import org.relopt.mssrap.internal.capacity.Distribution;
import org.relopt.mssrap.internal.capacity.Losses;
import org.relopt.mssrap.internal.evaluate.Plant;

/** The subsystems as stages, and their mixes of versions as options. */
public final class MssRapSeries implements RangedSeries {
    /** A bound is not worth adding up more units of one version. */
    private static final int MOST_TRIED_UNITS = 1000;

    private final Plant plant;
    private final DemandLevels levels;
    private final Preparation<Optional<Series<int[]>>> finer;

    private MssRapSeries(Plant plant, DemandLevels levels) {
        this.plant = plant;
        this.levels = levels;
        finer = new Preparation<>(team -> levels.shortfalls().length > 0
                ? Optional.empty()
                : DemandLevels.forUnservedDemand(plant).map(steps -> new MssRapSeries(plant, steps)));
    }

    /** The series at the levels of the demand curve. */
    public static MssRapSeries of(Plant plant) {
        return new MssRapSeries(plant, DemandLevels.of(plant.load.levels()));
    }

    @Override
    public int stages() {
        return plant.catalog.subsystems.size();
    }

    @Override
    public int from(int stage) {
        return stage == 0 ? 0 : plant.catalog.subsystems.get(stage - 1).to();
    }

    @Override
    public double[] levelWeights() {
        return Arrays.stream(levels.durations())
                .map(duration -> duration / plant.load.totalDuration)
                .toArray();
    }

    @Override
    public Map<String, Double> failureMultiples() {
        return Map.of(Losses.METRICS.get(Losses.LOSS_DURATION).name(), plant.load.totalDuration);
    }

    @Override
    public Map<String, double[]> lossWeights() {
        return levels.shortfalls().length == 0
                ? Map.of()
                : Map.of(
                        Losses.METRICS.get(Losses.UNSERVED).name(),
                        levels.shortfalls().clone());
    }

    @Override
    public Optional<Series<int[]>> finer() {
        return finer.get();
    }

    @Override
    public void list(int stage, Menu menu) {
        Subsystem subsystem = plant.catalog.subsystems.get(stage);
        int[] counted = plant.catalog.resources().filter(menu::counts).toArray();
        MixLister.list(plant.space, subsystem, counted, menu::wants, new Mixes(subsystem, menu));
    }

    /** Builds each mix from an earlier one, at the price of one convolution. */
    private final class Mixes implements MixLister.Visitor {
        private final Menu menu;
        private final Convolver convolver = plant.newConvolver();
        private final List<Distribution> byDepth = new ArrayList<>();
        private final double[] success = new double[levels.durations().length];
        private final double[] failure = new double[success.length];

        Mixes(Subsystem subsystem, Menu menu) {
            this.menu = menu;
            byDepth.add(plant.installed()[subsystem.index()]);
        }

        @Override
        public void add(int depth, int[] units, double[] uses) {
            levels.tails().write(byDepth.get(depth), success, failure);
            menu.add(units, uses, success, failure);
        }

        @Override
        public void buy(int depth, Version version, int before, int units) {
            if (byDepth.size() == depth + 1) {
                byDepth.add(new Distribution());
            }
            if (before == 0) {
                byDepth.get(depth + 1).copyFrom(byDepth.get(depth));
            }
            convolver.add(byDepth.get(depth + 1), plant.unit(version).ticks(), units - before);
        }

        @Override
        public boolean unitsNeverHarm() {
            return true;
        }

        @Override
        public boolean isSaturated(int depth) {
            return byDepth.get(depth).surelyReaches(plant.load.peak());
        }

        @Override
        public boolean helps(Version version) {
            return plant.unit(version).ticks().highest() > 0;
        }

        @Override
        public boolean isNoWorse(Version first, Version second) {
            return plant.unit(first).ticks().isAtLeast(plant.unit(second).ticks(), plant.load.peak());
        }

        @Override
        public double strength(Version version) {
            return plant.unit(version).meanCapacity();
        }
    }

    @Override
    public Bounds newBounds() {
        return new RangeBounds();
    }

    /** Every unit adds capacity, so a subsystem is at its best with the most of each version. */
    private final class RangeBounds implements Bounds {
        private final Convolver convolver = plant.newConvolver();
        private final Distribution capacity = new Distribution();

        @Override
        public double use(int stage, int resource, int[] low, int[] high, boolean least) {
            double total = 0;
            for (Version version : plant.catalog.subsystems.get(stage).versions()) {
                int at = version.position;
                total += least
                        ? version.leastUse(resource, low[at], high[at])
                        : version.mostUse(resource, low[at], high[at]);
            }
            return total;
        }

        @Override
        public void probabilities(int stage, int[] low, int[] high, boolean best, double[] success, double[] failure) {
            boolean slow = IntStream.range(from(stage), from(stage + 1))
                    .anyMatch(at -> low[at] < high[at] && (!plant.hasCoarseGrid() || high[at] > MOST_TRIED_UNITS));
            if (best && slow) {
                capacity.setCertain(plant.load.peak());
            } else {
                capacity.copyFrom(plant.installed()[stage]);
                plant.addBought(plant.catalog.subsystems.get(stage), best ? high : low, convolver, capacity);
            }
            levels.tails().write(capacity, success, failure);
        }
    }
}
