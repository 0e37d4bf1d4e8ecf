package org.relopt.mssrap.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.relopt.api.Branching;
import org.relopt.api.Evaluator;
import org.relopt.api.Explainer;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Monotone;
import org.relopt.api.Monotone.Trend;
import org.relopt.api.Preparation;
import org.relopt.api.Problem;
import org.relopt.api.Series;
import org.relopt.api.Simulator;
import org.relopt.api.Warning;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.kit.internal.branching.MonotoneBranching;
import org.relopt.kit.internal.branching.SeriesBranching;
import org.relopt.kit.internal.catalog.DesignRows;
import org.relopt.mssrap.MssRapInstance;
import org.relopt.mssrap.Purchase;
import org.relopt.mssrap.internal.bound.MssRapSeries;
import org.relopt.mssrap.internal.capacity.Losses;
import org.relopt.mssrap.internal.evaluate.MssRapEvaluator;
import org.relopt.mssrap.internal.evaluate.Plant;
import org.relopt.mssrap.internal.explain.Caveats;
import org.relopt.mssrap.internal.explain.MssRapExplainer;
import org.relopt.mssrap.internal.explain.MssRapSimulator;

/** An instance ready for search: its encoding, its designs as rows, and its capabilities. */
public final class MssRapProblem implements Problem<int[], Purchase> {
    private final Plant plant;
    private final IntegerVector encoding;
    private final Preparation<MssRapSeries> series;
    private final Preparation<Optional<Branching<int[]>>> branching;

    public MssRapProblem(MssRapInstance instance, Goal goal) {
        plant = new Plant(instance, goal);
        encoding = plant.space.encoding(version -> plant.unit(version).fullCapacity());
        series = new Preparation<>(team -> MssRapSeries.of(plant));
        branching =
                new Preparation<>(team -> SeriesBranching.of(this, goal).or(() -> MonotoneBranching.of(this, goal)));
    }

    @Override
    public List<Metric> metrics() {
        return plant.catalog.metrics;
    }

    @Override
    public IntegerVector encoding() {
        return encoding;
    }

    @Override
    public Evaluator<int[]> evaluator(Set<Metric> wanted) {
        return new MssRapEvaluator(plant, wanted);
    }

    @Override
    public List<Purchase> rows(int[] genome) {
        return DesignRows.rows(plant.catalog, genome).stream()
                .map(row -> new Purchase(row.subsystem(), row.version().orElseThrow(), row.units()))
                .toList();
    }

    @Override
    public int[] genome(List<Purchase> rows) {
        return DesignRows.genome(
                plant.catalog,
                rows.stream()
                        .map(row -> new DesignRows.Row(row.subsystem(), Optional.of(row.version()), row.units()))
                        .toList());
    }

    @Override
    public List<Warning> warnings(int[] genome) {
        return Caveats.unmetPeak(plant, genome).stream().toList();
    }

    @Override
    public List<String> assumptions() {
        return Caveats.assumptions(plant);
    }

    @Override
    public Optional<Series<int[]>> series() {
        return Optional.of(series.get());
    }

    @Override
    public Optional<Monotone> monotone() {
        return Optional.of((metric, position) -> {
            if (metric < plant.catalog.firstResource) {
                return metric == Losses.AVAILABILITY ? Trend.RISES : Trend.FALLS;
            }
            return plant.catalog.versions.get(position).trend(metric);
        });
    }

    @Override
    public Optional<Branching<int[]>> branching() {
        return branching.get();
    }

    @Override
    public Optional<Explainer<int[]>> explainer() {
        return Optional.of(new MssRapExplainer(plant));
    }

    @Override
    public Optional<Simulator<int[]>> simulator() {
        return Optional.of(new MssRapSimulator(plant));
    }
}
