package org.relopt.internal.study.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.relopt.internal.study.statistics.Spread;
import org.relopt.internal.study.store.RunRecord;
import org.relopt.solve.Improvement;

/** Reduces the traces of one optimizer on one instance, one at a time, to a curve and the evaluations to target. */
final class Convergence {
    private static final double POINTS_A_DECADE = 10;

    private final long[] grid;
    private final String objective;
    private final double sign;
    private final Optional<Reference> reference;
    private final double tolerance;
    private final List<double[]> curves = new ArrayList<>();
    private final DoubleStream.Builder arrivals = DoubleStream.builder();
    private double spent;

    Convergence(
            long lastEvaluation, String objective, boolean maximizes, Optional<Reference> reference, double tolerance) {
        this.grid = LongStream.concat(
                        IntStream.iterate(0, step -> step + 1)
                                .mapToLong(step -> Math.round(Math.pow(10, step / POINTS_A_DECADE)))
                                .takeWhile(evaluations -> evaluations < lastEvaluation),
                        LongStream.of(lastEvaluation))
                .distinct()
                .toArray();
        this.objective = objective;
        this.sign = maximizes ? -1 : 1;
        this.reference = reference;
        this.tolerance = tolerance;
    }

    void add(RunRecord run) {
        List<Improvement> trace = new ArrayList<>(run.hasDesign() ? run.trace() : List.of());
        if (run.hasDesign()) {
            // The last step is the final design, whose fresh values are free of the search's rounding.
            long found = trace.isEmpty()
                    ? run.evaluations()
                    : trace.remove(trace.size() - 1).evaluations();
            trace.add(new Improvement(found, run.seconds(), run.metric(objective), run.score()));
        }
        double[] curve = new double[grid.length];
        int steps = 0;
        for (int point = 0; point < grid.length; point++) {
            while (steps < trace.size() && trace.get(steps).evaluations() <= grid[point]) {
                steps++;
            }
            curve[point] = steps == 0
                    ? Double.POSITIVE_INFINITY
                    : sign * trace.get(steps - 1).objective();
        }
        curves.add(curve);
        Optional<Long> arrival = trace.stream()
                .filter(this::isOnTarget)
                .map(Improvement::evaluations)
                .findFirst();
        arrival.ifPresent(evaluations -> arrivals.add((double) evaluations));
        spent += arrival.orElse(run.evaluations());
    }

    private boolean isOnTarget(Improvement step) {
        return reference
                .filter(best -> best.isReachedBy(step.objective(), step.score())
                        || (tolerance > 0 && best.errorOf(step.objective(), step.score()) <= tolerance))
                .isPresent();
    }

    Summary.ToTarget toTarget() {
        double[] reached = arrivals.build().toArray();
        return new Summary.ToTarget(
                reached.length,
                Spread.of(reached, false).map(Spread::median),
                reached.length == 0 ? Optional.empty() : Optional.of(spent / reached.length));
    }

    /** The points at which the curve changes, and its last. */
    List<Summary.Checkpoint> checkpoints() {
        List<Summary.Checkpoint> points = new ArrayList<>();
        double[] shown = {};
        for (int point = 0; point < grid.length; point++) {
            int column = point;
            double[] sorted =
                    curves.stream().mapToDouble(curve -> curve[column]).sorted().toArray();
            double[] levels = {sign * sorted[0], sign * Spread.quantile(sorted, 0.5), sign * sorted[sorted.length - 1]};
            if (Double.isFinite(levels[1]) && (point == grid.length - 1 || !Arrays.equals(levels, shown))) {
                points.add(new Summary.Checkpoint(
                        grid[point],
                        levels[0],
                        levels[1],
                        Optional.of(levels[2]).filter(Double::isFinite)));
                shown = levels;
            }
        }
        return points;
    }
}
