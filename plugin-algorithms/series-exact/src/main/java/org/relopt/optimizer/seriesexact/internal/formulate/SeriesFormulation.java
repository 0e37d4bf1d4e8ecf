package org.relopt.optimizer.seriesexact.internal.formulate;

import static org.relopt.kit.internal.proof.Tolerances.ROUNDING;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relopt.api.Goal;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.api.Series;
import org.relopt.kit.internal.proof.Hazards;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.SeriesLosses;

/**
 * A {@link Series} as a knapsack. Each row of {@link SeriesLosses} that the goal pulls at gets a hazard, so the
 * probability of failure and the unserved demand can both be limited.
 *
 * @param <G> the genome
 */
public final class SeriesFormulation<G> extends Formulation<G> {
    private final List<Metric> metrics;
    private final Ranking ranking;
    private final SeriesLosses<G> losses;

    /** The weights for each hazard. The first row of the losses, the objective's if it has one, comes last. */
    private final double[][] rows;

    /** The metric of each resource that counts. */
    private final int[] resources;

    private final Levels levels;
    private final double[] caps;
    private final int objectiveMetric;

    /**
     * Reads goals that have no {@link #refusal} and share their limits.
     *
     * @param goals one, or the two of a front
     */
    public SeriesFormulation(Problem<G, ?> problem, List<Goal> goals) {
        metrics = problem.metrics();
        Goal first = goals.get(0);
        ranking = new Ranking(metrics, first);
        objectiveMetric = ranking.indexOf(first.objective());
        List<Metric> pulled = Stream.concat(
                        goals.stream().map(Goal::objective),
                        first.limits().stream().filter(this::binds).map(Limit::metric))
                .distinct()
                .map(name -> metrics.get(ranking.indexOf(name)))
                .toList();
        resources = pulled.stream()
                .filter(SeriesFormulation::isResource)
                .mapToInt(metrics::indexOf)
                .toArray();
        losses = SeriesLosses.of(problem.series().orElseThrow(), metrics, pulled);
        rows = losses.rows();
        Collections.reverse(Arrays.asList(rows));
        // A lone stage is multiplied with nothing, so its levels are summed at once: each hazard is then a level.
        levels = new Levels(rows.length > 0 && stages() > 1 ? rows : identity(Math.max(1, rows.length)));
        caps = new double[hazard() + 1];
        Arrays.fill(caps, Double.POSITIVE_INFINITY);
        for (Limit limit : first.limits()) {
            if (binds(limit)) {
                int metric = ranking.indexOf(limit.metric());
                caps[place(metric)] = Math.min(caps[place(metric)], cap(metric, limit));
            }
        }
    }

    private static double[][] identity(int size) {
        double[][] rows = new double[size][size];
        for (int row = 0; row < size; row++) {
            rows[row][row] = 1;
        }
        return rows;
    }

    /** Why a goal cannot be taken. */
    public static Optional<String> refusal(Problem<?, ?> problem, Goal goal) {
        Optional<? extends Series<?>> series = problem.series();
        if (series.isEmpty()) {
            return Optional.of("it needs a system that is a series of stages");
        }
        Ranking ranking = new Ranking(problem.metrics(), goal);
        List<Metric> named = List.copyOf(ranking.wanted());
        List<Metric> uncovered =
                SeriesLosses.of(series.get(), problem.metrics(), named).uncovered();
        if (!uncovered.isEmpty()) {
            return Optional.of("it takes resources and the probability of success or failure, not " + uncovered.get(0));
        }
        for (Metric metric : named) {
            boolean wantsMore = metric.kind() == Metric.Kind.SUCCESS;
            Pull pull = ranking.pull(
                    ranking.indexOf(metric.name()), 0, metric.complement().isPresent() ? 1 : Double.POSITIVE_INFINITY);
            if (wantsMore ? pull.down() : pull.up()) {
                boolean byObjective = metric.name().equals(goal.objective()) && goal.maximizes() != wantsMore;
                return Optional.of(
                        byObjective
                                ? "it cannot " + (wantsMore ? "minimize " : "maximize ") + metric
                                : "it cannot take " + (wantsMore ? "an upper" : "a lower") + " limit on " + metric
                                        + metric.complement()
                                                .map(other -> ", nor the opposite on " + other)
                                                .orElse(""));
            }
        }
        return Optional.empty();
    }

    /** Whether a goal's objective is a resource. */
    public static boolean minimizesResource(Problem<?, ?> problem, Goal goal) {
        return problem.metrics().stream()
                .anyMatch(metric -> metric.name().equals(goal.objective()) && isResource(metric));
    }

    private static boolean isResource(Metric metric) {
        return metric.kind() == Metric.Kind.RESOURCE;
    }

    private boolean binds(Limit limit) {
        int metric = ranking.indexOf(limit.metric());
        return switch (metrics.get(metric).kind()) {
            case SUCCESS -> limit.min() > 0;
            case FAILURE -> limit.highest() < 1 + 2 * ROUNDING;
            default -> limit.max() < Double.POSITIVE_INFINITY;
        };
    }

    private int place(int metric) {
        for (int place = 0; place < resources.length; place++) {
            if (resources[place] == metric) {
                return place;
            }
        }
        return hazard() - losses.row(metric);
    }

    private double cap(int metric, Limit limit) {
        if (isResource(metrics.get(metric))) {
            return limit.highest() * (1 + ROUNDING);
        }
        if (metrics.get(metric).kind() == Metric.Kind.SUCCESS) {
            return ROUNDING - Math.log(limit.lowest());
        }
        // Within rounding of 1 the limit rules nothing out here, yet the evaluator may still tell designs apart.
        double failure = limit.highest() / losses.factor(metric);
        return failure < 1 - 2 * ROUNDING ? -Math.log1p(-failure * (1 + ROUNDING)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public int stages() {
        return losses.series.stages();
    }

    @Override
    public int resources() {
        return resources.length;
    }

    @Override
    public Levels levels() {
        return levels;
    }

    @Override
    public int objective() {
        return place(objectiveMetric);
    }

    @Override
    public double[] caps() {
        return caps.clone();
    }

    @Override
    public void list(int stage, Sink sink) {
        losses.series.list(stage, new SinkMenu(sink));
    }

    @Override
    public double hazardOf(double key) {
        return Hazards.ofKey(key);
    }

    @Override
    public void write(int stage, int[] choice, G genome) {
        losses.series.write(stage, choice, genome);
    }

    @Override
    public double below(int place, double value) {
        return Math.nextDown(
                place < resources.length
                        ? value - ROUNDING * value
                        : Math.min(value, Hazards.CERTAIN_FAILURE) - ROUNDING * Math.min(1, value));
    }

    @Override
    public double objectiveOf(double[] values) {
        Metric metric = metrics.get(objectiveMetric);
        double value = values[objectiveMetric];
        if (isResource(metric)) {
            return value;
        }
        if (metric.complement().isEmpty()) {
            double failure = Math.min(1, value / losses.factor(objectiveMetric));
            return Hazards.of(1 - failure, failure);
        }
        double rest = values[ranking.indexOf(metric.complement().get())];
        return metric.kind() == Metric.Kind.SUCCESS ? Hazards.of(value, rest) : Hazards.of(rest, value);
    }

    @Override
    public double scoreAt(double objective) {
        double[] values = new double[metrics.size()];
        Arrays.setAll(values, metric -> switch (metrics.get(metric).kind()) {
            case RESOURCE -> objective;
            case SUCCESS -> Math.exp(-objective);
            case FAILURE -> -Math.expm1(-objective);
            default -> -Math.expm1(-objective) * losses.factor(metric);
        });
        return ranking.score(values);
    }

    /** A limit's tolerance is ten times the rounding, so a design that meets it exactly is never in doubt. */
    @Override
    public boolean reliesOn(double[] totals) {
        return false;
    }

    /** Passes options on in the order of the places. */
    private final class SinkMenu implements Series.Menu {
        private final Sink sink;
        private final boolean sumsLevels = stages() == 1;
        private final double[] uses;
        private final double[] values;

        SinkMenu(Sink sink) {
            this.sink = sink;
            uses = new double[sink.resources()];
            values = new double[uses.length + levels.count()];
        }

        @Override
        public boolean counts(int metric) {
            return Arrays.stream(resources, 0, uses.length).anyMatch(resource -> resource == metric);
        }

        private double[] read(double[] byMetric, double[] into) {
            for (int place = 0; place < uses.length; place++) {
                into[place] = byMetric[resources[place]];
            }
            return into;
        }

        @Override
        public boolean wants(double[] leastUses) {
            return sink.wants(read(leastUses, uses));
        }

        @Override
        public void add(int[] choice, double[] used, double[] success, double[] failure) {
            for (int level = 0; rows.length > 0 && level < levels.count(); level++) {
                values[uses.length + level] = sumsLevels
                        ? Hazards.key(
                                LagrangePrices.dot(rows[level], success), LagrangePrices.dot(rows[level], failure))
                        : Hazards.key(success[level], failure[level]);
            }
            sink.add(choice, read(used, values));
        }
    }
}
