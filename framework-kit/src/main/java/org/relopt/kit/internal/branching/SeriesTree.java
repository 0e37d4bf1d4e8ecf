package org.relopt.kit.internal.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.relopt.api.Limit;
import org.relopt.api.Metric;
import org.relopt.api.Problem;
import org.relopt.api.Pull;
import org.relopt.api.Ranking;
import org.relopt.api.TooLargeException;
import org.relopt.api.encoding.IntegerVector;
import org.relopt.kit.internal.proof.BudgetTable;
import org.relopt.kit.internal.proof.LagrangePrices;
import org.relopt.kit.internal.proof.SeriesLosses;
import org.relopt.kit.internal.proof.Tolerances;

/** What the cursors of a {@link SeriesBranching} share. Arrays go by depth, the order in which stages are decided. */
final class SeriesTree {
    private static final int MOST_STEPS = 1 << 14;
    private static final int STEPS_IN_ALL = 1 << 21;

    /**
     * What a goal asks of a series.
     *
     * @param resources the metrics of those that the goal names
     * @param limits by metric, the most that is of interest
     * @param levels the series' levels, or 0 if the goal names only resources
     */
    record Terms(RangedSeries series, int[] resources, double[] limits, int levels) {}

    /** Bounds the loss of one row of weights under a budget of one resource, or of none (-1). */
    record Table(int row, int resource, BudgetTable least) {}

    final List<Metric> metrics;
    final IntegerVector encoding;
    final SeriesLosses<int[]> losses;
    final double[][] rows;
    final Terms terms;

    /** Whether the goal never wants more of a loss or a resource, so that dominated options can be left out. */
    final boolean usesShortlists;

    final Shortlist[] shortlists;
    final List<Table> tables = new ArrayList<>();

    /** By depth and metric, the least use of the stages from there on. */
    final double[][] leastUses;

    /** By depth, the most uses and the worst probabilities of the stages from there on. */
    final Partial[] worst;

    final WorstCaseTables worstCase;

    SeriesTree(
            Problem<int[], ?> problem,
            Ranking ranking,
            SeriesLosses<int[]> losses,
            int mostCalls,
            Runnable checkpoint) {
        metrics = problem.metrics();
        encoding = (IntegerVector) problem.encoding();
        this.losses = losses;
        rows = losses.rows();
        int[] named = ranking.wanted().stream().mapToInt(metrics::indexOf).toArray();
        usesShortlists = Arrays.stream(named).noneMatch(metric -> wantsWorse(ranking, metric));
        double[] limits = metrics.stream()
                .mapToDouble(metric ->
                        ranking.goal().limit(metric.name()).map(Limit::highest).orElse(Double.POSITIVE_INFINITY))
                .map(limit -> Tolerances.above(limit, Limit.TOLERANCE))
                .toArray();
        terms = new Terms(
                (RangedSeries) losses.series,
                Arrays.stream(named).filter(metric -> losses.row(metric) < 0).toArray(),
                limits,
                rows.length == 0 ? 0 : rows[0].length);
        GeneRanges whole = new GeneRanges(encoding);
        RangedSeries.Bounds bounds = terms.series.newBounds();
        int stages = terms.series.stages();
        Partial[] own = new Partial[stages];
        shortlists = new Shortlist[stages];
        for (int stage = 0; stage < stages; stage++) {
            own[stage] = newPartial();
            bound(bounds, stage, whole, false, own[stage]);
            shortlists[stage] = new Shortlist(terms, stage, own[stage].uses(), mostCalls, checkpoint);
        }
        // Dear stages go first: they have few options, and what they leave of a budget decides the most.
        Arrays.sort(shortlists, Comparator.comparingDouble(shortlist -> -meanUse(shortlist)));
        List<List<Partial>> relaxed = Arrays.stream(shortlists)
                .map(list -> relaxed(list, bounds, whole))
                .toList();
        leastUses = new double[stages + 1][metrics.size()];
        worst = new Partial[stages + 1];
        Arrays.setAll(worst, depth -> newPartial());
        for (int depth = stages - 1; depth >= 0; depth--) {
            worst[depth].join(own[shortlists[depth].stage], worst[depth + 1]);
            for (int resource : terms.resources) {
                leastUses[depth][resource] = leastUses[depth + 1][resource]
                        + relaxed.get(depth).stream()
                                .mapToDouble(option -> option.uses()[resource])
                                .min()
                                .orElseThrow();
            }
        }
        double designs = relaxed.stream().mapToDouble(List::size).reduce(64, (product, size) -> product * size);
        int steps = (int) Math.min(
                designs, Math.min(MOST_STEPS, 64 + STEPS_IN_ALL / stages / Math.max(1, terms.resources.length)));
        tabulate(relaxed, steps, checkpoint);
        boolean wantsFailure =
                Arrays.stream(named).anyMatch(metric -> losses.row(metric) >= 0 && wantsWorse(ranking, metric));
        int[] wantedHigh = Arrays.stream(terms.resources)
                .filter(resource -> wantsFailure && wantsWorse(ranking, resource))
                .toArray();
        worstCase = new WorstCaseTables(this, wantedHigh, steps, checkpoint);
    }

    private boolean wantsWorse(Ranking ranking, int metric) {
        Pull pull =
                ranking.pull(metric, 0, metrics.get(metric).complement().isPresent() ? 1 : Double.POSITIVE_INFINITY);
        return metrics.get(metric).higherIsBetter() ? pull.down() : pull.up();
    }

    Partial newPartial() {
        return Partial.empty(metrics.size(), terms.levels);
    }

    /** Overwrites {@code into} with a stage at its best or its worst within some ranges. */
    void measure(RangedSeries.Bounds bounds, int stage, GeneRanges ranges, boolean best, Partial into) {
        for (int resource : terms.resources) {
            into.uses()[resource] = bounds.use(stage, resource, ranges.low, ranges.high, best);
        }
        if (terms.levels > 0) {
            bounds.probabilities(stage, ranges.low, ranges.high, best, into.success(), into.failure());
        }
    }

    /** The same where only a bound is needed: for a stage too large to measure, certainty is a weak but valid one. */
    void bound(RangedSeries.Bounds bounds, int stage, GeneRanges ranges, boolean best, Partial into) {
        try {
            measure(bounds, stage, ranges, best, into);
        } catch (TooLargeException tooLarge) {
            Arrays.fill(into.success(), best ? 1 : 0);
            Arrays.fill(into.failure(), best ? 0 : 1);
        }
    }

    private double meanUse(Shortlist shortlist) {
        return shortlist.options.stream()
                .mapToDouble(option ->
                        terms.resources.length == 0 ? 0 : option.values().uses()[terms.resources[0]])
                .average()
                .orElse(0);
    }

    /**
     * The listed options, and one that is as good as any other. There is at least one, even if none meets the limits.
     */
    private List<Partial> relaxed(Shortlist shortlist, RangedSeries.Bounds bounds, GeneRanges whole) {
        List<Partial> options = new ArrayList<>();
        shortlist.options.forEach(option -> options.add(option.values()));
        if (shortlist.isPartial || options.isEmpty()) {
            Partial standIn = newPartial();
            bound(bounds, shortlist.stage, whole, true, standIn);
            for (int resource : shortlist.isPartial ? terms.resources : new int[0]) {
                standIn.uses()[resource] = Math.max(standIn.uses()[resource], shortlist.leastUnlisted[resource]);
            }
            options.add(standIn);
        }
        return options;
    }

    private void tabulate(List<List<Partial>> relaxed, int steps, Runnable checkpoint) {
        int[] budgets = terms.resources.length == 0 ? new int[] {-1} : terms.resources;
        for (int row = 0; row < rows.length; row++) {
            double[] weights = rows[row];
            double[][] failures = column(relaxed, option -> LagrangePrices.dot(weights, option.failure()));
            double[][] survivals = column(relaxed, option -> option.survival(weights));
            for (int resource : budgets) {
                double[][] uses = column(relaxed, option -> resource < 0 ? 0 : option.uses()[resource]);
                double budget = resource < 0 ? 0 : terms.limits[resource];
                tables.add(new Table(
                        row, resource, new BudgetTable(uses, failures, survivals, budget, steps, checkpoint)));
            }
        }
    }

    private static double[][] column(List<List<Partial>> options, ToDoubleFunction<Partial> value) {
        return options.stream()
                .map(stage -> stage.stream().mapToDouble(value).toArray())
                .toArray(double[][]::new);
    }
}
