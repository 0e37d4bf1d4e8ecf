package org.relopt.lccs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.relopt.api.Branching;
import org.relopt.api.Goal;
import org.relopt.api.Metric;
import org.relopt.api.Preparation;
import org.relopt.api.Team;

/** Fills the nodes in the order of the flow. It prepares a bound for each end of a metric that the goal presses on. */
final class LccsBranching implements Branching<int[]> {
    /** Up to so many designs, a table that tells all items apart is tighter than the convex bound. */
    private static final double MOST_DESIGNS_FOR_A_TABLE_ALONE = 1e12;

    private final Line line;
    private final double designs;
    private final List<End> ends = new ArrayList<>();
    private final Preparation<List<Supplier<Gauge>>> gauges = new Preparation<>(
            team -> ends.stream().flatMap(end -> bound(end, team).stream()).toList());

    /** The low end of a metric (sign 1) or its high end (sign -1). */
    private record End(int metric, int sign) {}

    LccsBranching(Line line, List<Metric> metrics, Goal goal, double designs) {
        this.line = line;
        this.designs = designs;
        for (int metric = 0; metric < metrics.size(); metric++) {
            Metric measured = metrics.get(metric);
            for (int sign : new int[] {1, -1}) {
                Optional<String> complement = measured.complement();
                if (presses(goal, measured.name(), sign)
                        || (complement.isPresent() && presses(goal, complement.get(), -sign))) {
                    ends.add(new End(metric, sign));
                }
            }
        }
    }

    private static boolean presses(Goal goal, String metric, int sign) {
        return (goal.objective().equals(metric) && goal.maximizes() == (sign < 0))
                || goal.limit(metric)
                        .filter(limit -> sign > 0 ? limit.max() < Double.POSITIVE_INFINITY : limit.min() > 0)
                        .isPresent();
    }

    @Override
    public void prepare(Team team) {
        gauges.attempt(team);
    }

    @Override
    public Cursor<int[]> newCursor() {
        return new LccsCursor(line, gauges.get().stream().map(Supplier::get).toArray(Gauge[]::new));
    }

    private List<Supplier<Gauge>> bound(End end, Team team) {
        List<Supplier<Gauge>> bounds = new ArrayList<>();
        Chain chain = chainOf(end.metric());
        Optional<TablePlan> plan = TablePlan.of(line, chain, designs, ends.size());
        if (plan.isPresent()) {
            Completions table = new Completions(line, chain, plan.get(), outcomes(end, chain), team);
            bounds.add(() -> new Gauge.OfCompletions(line, chain, table, end.metric(), end.sign()));
        }
        if (end.equals(new End(LccsProblem.EXPENSE, 1))
                && designs > MOST_DESIGNS_FOR_A_TABLE_ALONE
                && ConvexBound.isAffordable(line)) {
            ConvexBound convex = new ConvexBound(line, team::checkpoint);
            bounds.add(() -> new Gauge.OfTangents(line, chain, convex));
        }
        return bounds;
    }

    private Chain chainOf(int metric) {
        if (metric == LccsProblem.EXPENSE) {
            return line.expenseChain();
        }
        return metric < LccsProblem.WITHIN_LIMIT ? line.gapChain() : line.limitChain();
    }

    /** What each state at the destination adds to the metric, times the sign. */
    private double[] outcomes(End end, Chain chain) {
        double[] outcomes = new double[chain.states(line.nodes())];
        switch (end.metric()) {
            case LccsProblem.EXPENSE -> outcomes[ExpenseChain.SPENT] = end.sign();
            case LccsProblem.RELIABILITY, LccsProblem.WITHIN_LIMIT ->
                Arrays.fill(outcomes, LevelStep.SAFE, outcomes.length, end.sign());
            default -> outcomes[LevelStep.OVER] = end.sign();
        }
        return outcomes;
    }
}
