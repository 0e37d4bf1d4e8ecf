package org.relopt.kit.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.relopt.api.Metric;
import org.relopt.api.Series;

/**
 * How the metrics that a goal names follow from a {@link Series}. Each that is no resource and no success is
 * factor·Σ_l w_l·(1 − Π_s success_sl), for a row of weights w that sums to 1. Metrics share a row where they can.
 *
 * @param <G> the genome
 */
public final class SeriesLosses<G> {
    /** The series at the levels that the metrics need. */
    public final Series<G> series;

    private final List<double[]> rows = new ArrayList<>();
    private final int[] rowOf;
    private final double[] factors;
    private final List<Metric> uncovered = new ArrayList<>();

    private SeriesLosses(Series<G> series, List<Metric> metrics, List<Metric> named) {
        this.series = series;
        rowOf = new int[metrics.size()];
        factors = new double[metrics.size()];
        Arrays.fill(rowOf, -1);
        Map<String, Double> multiples = series.failureMultiples();
        Map<String, double[]> losses = series.lossWeights();
        for (Metric metric : named) {
            int index = metrics.indexOf(metric);
            double[] weights = losses.getOrDefault(metric.name(), new double[0]);
            double total = Arrays.stream(weights).sum();
            if (metric.complement().isPresent() || multiples.containsKey(metric.name())) {
                place(index, series.levelWeights(), multiples.getOrDefault(metric.name(), 1.0));
            } else if (total > 0) {
                place(
                        index,
                        Arrays.stream(weights).map(weight -> weight / total).toArray(),
                        total);
            } else if (metric.kind() != Metric.Kind.RESOURCE) {
                uncovered.add(metric);
            }
        }
    }

    /** Reads some of a problem's metrics. Rows are numbered in the order in which these first need them. */
    public static <G> SeriesLosses<G> of(Series<G> series, List<Metric> metrics, List<Metric> named) {
        SeriesLosses<G> coarse = new SeriesLosses<>(series, metrics, named);
        return coarse.uncovered.isEmpty()
                ? coarse
                : series.finer()
                        .map(finer -> new SeriesLosses<>(finer, metrics, named))
                        .orElse(coarse);
    }

    private void place(int metric, double[] weights, double factor) {
        int row = 0;
        while (row < rows.size() && weights.length > 1 && !Arrays.equals(rows.get(row), weights)) {
            row++;
        }
        if (row == rows.size()) {
            rows.add(weights);
        }
        rowOf[metric] = row;
        factors[metric] = factor;
    }

    /** The named metrics that the series says nothing of. */
    public List<Metric> uncovered() {
        return uncovered;
    }

    /** The rows of weights. */
    public double[][] rows() {
        return rows.toArray(double[][]::new);
    }

    /** A metric's row, or -1 if it is a resource or was not named. A success has the row of its complement. */
    public int row(int metric) {
        return rowOf[metric];
    }

    /** A metric's factor, if it has a row. */
    public double factor(int metric) {
        return factors[metric];
    }
}
